import { formatMinutes, parseMinutes } from "../../src/measure/minutes";

test.each([
  ["25", 25],
  ["0", 0],
  ["25 mins", 25],
  ["25m", 25],
  ["25 Min.", 25],
  ["1 hr 20 min", 80],
  ["1 hour and 20 minutes", 80],
  ["1 hour, 20 minutes", 80],
  ["3h 15m", 195],
  ["1h20", 80],
  ["1.5 hours", 90],
  ["1½ hours", 90],
  ["half an hour", 30],
  ["an hour and a half", 90],
  ["2 days", 2880],
  ["PT1H5M", 65],
  ["P0DT0H25M", 25],
  ["PT1500S", 25],
  ["00:25", 25],
  ["1:20", 80],
  ["1,5 Stunden", 90],
  ["1 Std. 20 Min.", 80],
  ["1 heure 20", 80],
  ["1 hora y 20 minutos", 80],
  ["1 ora e 20 minuti", 80],
  ["1 uur en 20 minuten", 80],
  ["meia hora", 30],
  ["1小时20分钟", 80],
  ["半小时", 30],
])("%s is exactly %d minutes", (text, value) => {
  expect(parseMinutes(text)).toEqual({ value, exact: true });
});

test.each([
  ["20-25 min", 20],
  ["20-25", 20],
  ["50 minutes to 1 hour", 50],
  ["1 to 2 hours", 60],
  ["about 25 minutes", 25],
  ["~25 min", 25],
  ["25 min, plus chilling", 25],
  ["25 min (+ 2 h resting)", 25],
  ["90 seconds", 2],
])("%s says more than %d minutes", (text, value) => {
  expect(parseMinutes(text)).toEqual({ value, exact: false });
});

test.each([
  "",
  "overnight",
  "quick",
  "a few minutes",
  "-5",
  "1.5",
  "PT",
  "{{prep}}",
  "180 °C",
  "10 min + 20 min",
  "20 min per kg",
  "10 seconds",
])("%j gives no minutes", (text) => expect(parseMinutes(text)).toBeNull());

test.each([
  [0, "0 min"],
  [59, "59 min"],
  [60, "1 h"],
  [135, "2 h 15 min"],
])("%d minutes read %s", (minutes, text) => expect(formatMinutes(minutes)).toBe(text));

test.each([
  ["1 hora y media", 90],
  ["1 heure et demie", 90],
  ["1 hour 5", 65],
  ["二十五分钟", 25],
  ["1个半小时", 90],
])("%s is %d minutes", (text, value) => expect(parseMinutes(text)?.value).toBe(value));

test("15:00 is not taken for fifteen hours", () => {
  expect([15, undefined]).toContain(parseMinutes("15:00")?.value);
});
