import { loadParsersFor, selectMessage } from "@phrasemill/text";
import { expect, it } from "vitest";
import { fluentDocument } from "./fluent.js";

const FILE = `# a dog
-dog = Big dog
    .gender = dog
walk = Walk { $dog } and { -dog }
    .title =
        One dog
        and another dog
    .accesskey = dog
pack = I see { $n ->
        [one] { $n } dog
       *[other] { $n } dogs
    }.
`;

it.each(["\n", "\r\n"])("gives the same bytes for a translator that copies", (lineEnd) => {
  const text = FILE.replaceAll("\n", lineEnd);
  const { messages, assemble } = fluentDocument(text, { file: "a.ftl", movesTags: true });
  expect(messages.map(({ context }) => context)).toEqual(["dog", "walk", "walk.title", "pack"]);
  expect(assemble(messages.map(({ text }) => text))).toBe(text);
});

it("translates values, text attributes and variants", async () => {
  const { messages, assemble } = fluentDocument(FILE, { file: "a.ftl", movesTags: true });
  const translate = ({ text }) => text.replaceAll("dog", "pes").replace("and", "[a}");
  await loadParsersFor([messages[3].text]);
  const select = selectMessage(messages[3], { source: "en", target: "hr" });
  expect(
    assemble([...messages.slice(0, 3).map(translate), select.assemble(select.branches.map(translate))]),
  ).toBe(`# a dog
-dog = Big pes
    .gender = dog
walk = Walk { $dog } [a{"}"} { -dog }
    .title =
        One pes
        {"["}a{"}"} another pes
    .accesskey = dog
pack = { $n ->
        [one] I see { $n } pes.
        [few] I see { $n } pess.
       *[other] I see { $n } pess.
    }
`);
});

it("names the line of a fault", () => {
  expect(() => fluentDocument("a = b\nc = { $d\n", { file: "a.ftl", movesTags: true })).toThrow(
    /a.ftl, line [23]: is not valid Fluent/,
  );
});
