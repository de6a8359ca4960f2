import { Parser } from "saxen";

type Attributes = Record<string, string | undefined>;
type Visitor = {
  open?(name: string, attributes: () => Attributes): void;
  /** `content` is the text of the values and strings since the last cell or shared string closed. */
  close?(name: string, content: string): void;
};

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function walk(xml: string | undefined, { open, close }: Visitor): void {
  if (!xml) return;
  let [content, inValue, inPhonetics] = ["", false, false];
  new Parser()
    .on("openTag", (tag, attributes, decode) => {
      const name = localName(tag);
      inPhonetics ||= name === "rPh";
      inValue = !inPhonetics && (name === "t" || name === "v");
      open?.(name, () => {
        const plain: Attributes = {};
        for (const [key, value] of Object.entries(attributes())) plain[localName(key)] = decode(value);
        return plain;
      });
    })
    .on("text", (words, decode) => void (inValue && (content += decode(words))))
    .on("cdata", (words) => void (inValue && (content += words)))
    .on("closeTag", (tag) => {
      const name = localName(tag);
      inValue = false;
      if (name === "rPh") inPhonetics = false;
      close?.(name, content);
      if (name === "c" || name === "si") content = "";
    })
    .parse(xml);
}

export function elements(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes())) });
  return found;
}
