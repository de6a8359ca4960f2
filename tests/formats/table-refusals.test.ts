import { expect, test } from "vitest";
import { read, refusal } from "./reading";

test.each([
  ["", /empty/],
  ["a,b\n", /No line of numbers/],
  ["a1;a2\n1,5;2,5\n1,5;erro\n", /^Line 3, column 2 \(a2\): “erro” is not a number/],
  ["a,b\n1.5,2\n,3\n4,5\n", /Line 3, column 1 \(a\): the cell is empty/],
  ["a,b\nx,y\n1.5,2\n3,4\nx,z\n5,6\n", /Line 5, column 1/],
  ["a,b\n1.5,2\n3,4\nabc,def\n", /Line 4, column 1 \(a\): “abc”/],
  ["a,b\n1.5,2\n3,4\n5\n", /Line 4, column 2 \(b\): the cell is empty/],
  ["a,b\n1.5,2\n3,4,5\n6,7\n", /Line 3, column 3: “5” stands outside/],
  ["a,b\n1.5,2\nsensor off\n6,7\n", /Line 3, column 1/],
  ["a,b\nNaN,NaN\n1.5,2\n3,4\n", /Line 2, column 1/],
  ["1.5,x\n2.5,y2\n3.5,1\n4.5,2\n5.5,3\n6.5,3\n", /Line 1, column 2/],
  ["a,b\n1.5,2\n1e999,3\n", /Line 3, column 1 \(a\): “1e999”/],
  ['a\n1.5\n""\n2.5\n', /Line 3, column 1 \(a\): the cell is empty/],
  ["a\n1.5\n2.5\noops\n", /Line 4, column 1/],
  ["a\nabout 2.5\n1.5\n2.5\n", /Line 2, column 1/],
  ["1.2.3\n1.5\n2.5\n", /Line 1, column 1/],
  ["a;b\n0,5;1,5\n0.7;2,5\n0,9;3,5\n", /Line 3, column 1 \(a\): “0.7”/],
  ["a,b\n0,5,1,25\n0,7,2,5\n", /comma seems to be both/],
  ['a,b,note\n1.5,2,ok\n2.5,3,"never closed\n3.5,4,ok\n', /Line 3: the quotes/],
  ["t (s),a\n0,1\n1,2\n0,3\n1,4\n2,5\n3,6\n4,7\n5,1\n6,1\n7,1\n8,1\n9,1\n", /Line 4: time runs backward/],
  ["time (s),a\n0,1\n1,2\n0,3\n", /Line 4: time runs backward/],
  ["a\n1\n1e200\n", /Sample 2 of channel “a”/],
  ["%PDF-1.7\n1 0 obj", /PDF/],
  ["\x01\x02\x03\x04".repeat(50), /not text/],
])("%j is refused", async (file, message) => {
  expect(await refusal(file)).toMatch(message);
});

test("what a message quotes from the file can be stored", async () => {
  const file = `a\0,b\n${"1.5,2\n".repeat(100)}1\0x,3\n`;
  expect(await refusal(file)).toMatch(/^Line 102, column 1 \(a.?\): “1�x”/);
});

test("limits are refused by name", async () => {
  expect(await refusal(`a\n1\n2\n${"7".repeat(2 ** 21)}`)).toMatch(/line is longer/);
  const wide = (cell) => `${Array(1100).fill(cell)}\n`;
  expect(await refusal(wide("a") + wide("1.5"))).toMatch(/more than 1,?024 columns/);
  expect(await refusal("a\n1\n2\n", { timeColumn: 3 })).toMatch(/no column 3/);
});

test("a decimal mark that first shows far down the file is still found", async () => {
  const { channels, warnings } = await read(`a;b\n${"0;0\n".repeat(80_000)}0,125;1,5\n1,250;2\n`);
  expect([channels[0].samples.slice(-2), warnings]).toEqual([[0.125, 1.25], []]);
});

test("a bad cell far beyond the head is named by its line", async () => {
  const lines = Array.from({ length: 90_000 }, (_, at) => (at === 50 ? "" : `${at % 7}.5,${at % 3}`));
  lines[87_654] = "1.5,#N/A";
  expect(await refusal(`a,b\r\n${lines.join("\r\n")}`)).toMatch(/^Line 87,?656, column 2 \(b\): “#N\/A”/);
});
