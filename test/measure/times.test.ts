import { internalTargets } from "../../src/kitchen/cook/safe-temperature";
import { durationsIn } from "../../src/kitchen/cook/timers";
import { mentionsIn } from "../../src/measure/mentions";
import { parseMinutes } from "../../src/measure/minutes";

const TIMES = {
  15: "1/4 h|a quarter of an hour|quarter of an hour|a quarter-hour|fifteen minutes|1/4 d'heure|un quart d’heure|eine Viertelstunde|ein viertel Stunde|un cuarto de hora|quince minutos|un quarto d'ora|een kwartier|kwartier|um quarto de hora|一刻钟|十五分钟",
  30: "half an hour|a half-hour|½ hr|une demi-heure|1/2 heure|eine halbe Stunde|media hora|mezz'ora|mezza ora|een half uur|halfuurtje|meia hora|半小时|半个小时|thirty minutes|dreißig Minuten",
  45: "3/4 d'heure|¾ d’heure|3/4 of an hour|three quarters of an hour|three-quarters of an hour|forty-five minutes|forty five min|trois quarts d'heure|quarante-cinq minutes|Dreiviertelstunde|eine dreiviertel Stunde|fünfundvierzig Minuten|tres cuartos de hora|cuarenta y cinco minutos|tre quarti d'ora|quarantacinque minuti|drie kwartier|vijfenveertig minuten|quarenta e cinco minutos|三刻钟|四十五分钟",
  75: "1 h 1/4|1¼ hours|an hour and a quarter|one and a quarter hours|une heure et quart|soixante-quinze minutes|eineinviertel Stunden|una hora y cuarto|hora y cuarto|un'ora e un quarto|uma hora e quinze|1 Std. 15|1:15 h|1.15 h|1h15",
  90: "1 h 1/2|1 hora y 1/2|1 ora e 1/2|1h½|1 heure 1/2|an hour and a half|hour and a half|one-and-a-half hours|ninety minutes|une heure et demie|une heure trente|quatre-vingt-dix minutes|anderthalb Stunden|eineinhalb Stunden|hora y media|un'ora e mezza|anderhalf uur|uma hora e meia|一个半小时|1小时半|一小时三十分",
  105: "1 h 3/4|une heure trois quarts|an hour and three quarters|1 hour and forty-five minutes",
  120: "a hundred and twenty minutes|hundertzwanzig Minuten|centoventi minuti|一百二十分钟",
};
const ROWS = Object.entries(TIMES).flatMap(([minutes, texts]) =>
  texts.split("|").map((text) => [text, Number(minutes)] as const),
);

test.each(ROWS)("%s is %d minutes, as a property and as a timer", (text, minutes) => {
  expect(parseMinutes(text)).toEqual({ value: minutes, exact: true });
  expect(durationsIn(`Simmer: ${text}, then stir.`)).toEqual([{ seconds: minutes * 60, text }]);
});

test.each([
  ["20/25 min", 20],
  ["1 h 30 à 2 h", 90],
  ["2/3 heures", 120],
  ["entre 15 y 20 minutos", 15],
  ["二三十分钟", 20],
])("%s is a range from %d minutes", (text, value) =>
  expect(parseMinutes(text)).toEqual({ value, exact: false }),
);

test("a time that is taken from is not read as its first part", () => {
  expect(parseMinutes("une heure moins le quart")).toBeNull();
});

test.each([
  ["Simmer for 1 hour half covered.", [3600]],
  ["Simmer 1 hour 1/2 cup at a time.", [3600]],
  ["Rest 10 minutes and a third of it will set.", [600]],
  ["Once boiling, wait a few minutes.", []],
  ["等几十分钟，七分熟", []],
])("%s has the timers %j", (step, seconds) =>
  expect(durationsIn(step).map((timer) => timer.seconds)).toEqual(seconds),
);

test("one scan finds amounts, durations and temperatures, with their ranges and places", () => {
  const step = "Add 2-3 tbsp oil and bake at 180 to 200 °C for twenty-five minutes.";
  const mentions = mentionsIn(step);
  expect(mentions).toMatchObject([
    { kind: "amount", amount: 2, max: 3, unit: "tbsp" },
    { kind: "temperature", degrees: 180, maxDegrees: 200, scale: "C" },
    { kind: "duration", seconds: 1500, maxSeconds: null },
  ]);
  expect(mentions.map(({ from, to }) => step.slice(from, to))).toEqual([
    "2-3 tbsp",
    "180 to 200 °C",
    "twenty-five minutes",
  ]);
});

test.each([
  ["Bis 60 Grad Kerntemperatur garen.", 60],
  ["Cuire jusqu'à 60 degrés à cœur.", 60],
  ["Hornear hasta una temperatura interna de 60 grados.", 60],
  ["Cuocere fino a 60 gradi al cuore.", 60],
  ["Gaar tot een kerntemperatuur van 60 graden.", 60],
  ["Asse até a temperatura interna de 60 graus.", 60],
  ["烤至中心温度 60 度", 60],
  ["Roast to an internal temperature of sixty degrees Celsius.", 60],
  ["Roast until a thermometer reads 140 degrees.", 60],
  ["Im Ofen bei 80 Grad bis 55-60 °C Kerntemperatur garen.", 60],
])("%s wants %d °C inside", (step, celsius) =>
  expect(internalTargets(step).map((target) => target.celsius)).toEqual([celsius]),
);
