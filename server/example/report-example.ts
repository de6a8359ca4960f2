import type { Part } from "@/engineering/evidence/pointer";
import { renderText } from "@/engineering/units/render-text";
import { draftParts } from "@/formats/shared-draft";
import { reportExampleText as text } from "@/messages/report-example";
import { fill, type Locale, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { getDocument } from "../documents/documents";
import { issueRevision } from "../documents/revisions";
import { draftContent } from "../reports/content";
import { editDraft } from "../reports/drafts";
import { cite } from "../reports/live-numbers";
import { createReport, frozen } from "../reports/reports";
import { startThread } from "../review/threads";

const GOODMAN = String.raw`$$\frac{1}{n} = \frac{16}{\pi d^3} \left( \frac{2 K_f M_a}{S_e} + \frac{\sqrt{3} K_{fs} T_m}{S_{ut}} \right)$$ {#eq:goodman}`;
const BIBLIOGRAPHY = `@book{budynas,
  author = {Budynas, Richard G. and Nisbett, J. Keith},
  title = {Shigley's Mechanical Engineering Design},
  publisher = {McGraw-Hill},
  address = {New York},
  edition = 9,
  year = 2011
}`;

/** `shaft` and `bearing` are runs. */
export async function addReportExample(
  actor: Actor,
  language: Locale,
  { projectId, shaft, bearing }: { projectId: string; shaft: string; bearing: string },
): Promise<void> {
  const say = (words: Text): string => renderText(words, language);
  async function mark(runId: string, name: string, part: Part = "step"): Promise<string> {
    const { key, cited } = await cite(actor, { sheet: { runId }, part, name }, false);
    return cited.kind === "inline" ? `[${say(cited.text)}]{live=${key}}` : `::: {#fig:${name} live=${key}}\n:::`;
  }
  const factor = await mark(shaft, "fatigueFactor");
  const markdown = [
    `# ${say(text.purpose)}`,
    say(text.purposeText),
    `# ${say(text.shaft)}`,
    say(fill(text.loads, { moment: await mark(shaft, "maximumMoment") })),
    await mark(shaft, "shaft", "drawing"),
    say(text.criterion),
    GOODMAN,
    say(
      fill(text.fatigue, {
        factor,
        diameter: await mark(shaft, "diameter"),
        least: await mark(shaft, "minimumDiameter"),
      }),
    ),
    `# ${say(text.bearing)}`,
    say(
      fill(text.rating, {
        reaction: await mark(shaft, "largestReaction"),
        rating: await mark(bearing, "requiredRating"),
      }),
    ),
    `# ${say(text.conclusion)}`,
    say(
      fill(text.verdicts, {
        shaft: await mark(shaft, "fatigue", "check"),
        bearing: await mark(bearing, "rating", "check"),
      }),
    ),
  ].join("\n\n");

  const { id } = await createReport(actor, { name: say(text.name), projectId, language });
  await editDraft(actor, id, (doc) => {
    draftParts(doc).markdown.insert(0, markdown);
    draftParts(doc).bibliography.insert(0, BIBLIOGRAPHY);
  });
  await issueRevision(actor, id, await frozen(actor.teamId, await draftContent(id)));
  const [{ id: revisionId }] = (await getDocument(actor, id)).revisions;
  const from = markdown.indexOf(factor);
  const place = { anchor: null, step: null, range: { from, to: from + factor.length } };
  await startThread(actor, { revisionId, ...place, body: say(text.comment) });
}
