import { unserialize } from "../../../src/import/wordpress/php";
import { php } from "./samples";

const VALUE = [{ name: "crème 🍋 盐", text: 'One\r\n9"; wide', n: 1.5, blank: false, none: null, list: [] }];

test("lengths count bytes, so a string may hold what looks like its end", () => {
  const value = [...VALUE, 'a";s:1:"b'];
  expect(unserialize(php(value), "key")).toEqual(value);
});

test("wrong lengths are forgiven", () => {
  expect(unserialize(php(VALUE).replace("\r\n", "\n"), "key")).toEqual([
    { ...VALUE[0], text: 'One\n9"; wide' },
  ]);
  expect(unserialize('a:1:{i:0;s:5:"crème";}', "key")).toEqual(["crème"]);
});

test("plain text, gaps in a list and a value serialised twice", () => {
  expect(unserialize("a: 4", "key")).toBe("a: 4");
  expect(unserialize("a:2:{i:1;i:5;i:7;i:6;}", "key")).toEqual([5, 6]);
  expect(unserialize(php(php(VALUE)), "key")).toEqual(VALUE);
});

test("a value that is cut anywhere is refused, never half read", () => {
  const whole = php(VALUE);
  for (let end = 5; end < whole.length; end++)
    expect(() => unserialize(whole.slice(0, end), "list")).toThrow("Its list is damaged");
});
