// Requests past each kind of limit. bench/limits.ts times them, and tests/browser/access.spec.ts checks the answers.
import { constants, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import { findMethod } from "@/engineering/registry";
import { STARTS } from "@/engineering/rotor/examples";

export type Target = { url: string; token: string; testRunId: string };
/** `send` gives the reason that the caller was told. */
type Case = { what: string; reason: RegExp; send(target: Target): Promise<string> };

/** The settings that the cases assume. */
export const CAPPED = { NODE_OPTIONS: "--max-old-space-size=256", PRUMO_JOB_MEMORY_MB: "512", PRUMO_UPLOAD_MB: "16" };

const MB = 2 ** 20;

async function call({ url, token }: Target, path: string, body?: BodyInit): Promise<Record<string, unknown>> {
  const init = { method: body ? "POST" : "GET", body, duplex: "half", headers: { authorization: `Bearer ${token}` } };
  return (await fetch(`${url}/api/v1${path}`, init)).json();
}

function posted(body: string): Case["send"] {
  return async (target) => JSON.stringify(await call(target, "/calculations", body));
}

function calculated(method: string, changes: object): Case["send"] {
  const input = { ...(findMethod(method).example as object), ...changes };
  return posted(JSON.stringify({ method, name: "Too large", input }));
}

/** A zip of a few megabytes whose one member is 2 GB of zeros. */
function zipOfZeros(filename: string, statesSize: boolean): Blob {
  const block = deflateRawSync(Buffer.alloc(MB), { finishFlush: constants.Z_FULL_FLUSH });
  const parts: Buffer<ArrayBuffer>[] = [];
  const zip = new Zip((_, part) => parts.push(Buffer.from(part)));
  const member: ZipInputFile = { filename, size: 2000 * MB, crc: 0, compression: 8 };
  zip.add(member);
  member.ondata!(null, Buffer.concat([...Array<Buffer>(2000).fill(block), deflateRawSync("")]), true);
  zip.end();
  if (statesSize) {
    // The member's header: no flags, and the unpacked size.
    parts[0].writeUInt16LE(0, 6);
    parts[0].writeUInt32LE(member.size, 22);
  }
  return new Blob(parts);
}

function uploaded(name: string, body: () => BodyInit): Case["send"] {
  return async (target) => {
    const answer = await call(target, `/recordings?testRunId=${target.testRunId}&name=${name}`, body());
    return JSON.stringify(answer.id ? await call(target, `/recordings/${answer.id}?wait=50`) : answer);
  };
}

const [shaft] = STARTS.singleShaft.shafts;

export const OVERSIZED: Case[] = [
  { what: "5 MB of JSON", reason: /larger than 4 MB/, send: posted(" ".repeat(5 * MB)) },
  { what: "A million nested lists", reason: /more than 64 levels/, send: posted("[".repeat(1e6)) },
  { what: "A million values", reason: /more than 500,000 values/, send: posted(`[${"0,".repeat(1e6)}0]`) },
  {
    what: "A frame of 240,000 empty members",
    reason: /At most 60000/,
    send: calculated("frame.analysis", {
      members: Array(240_000).fill({}),
    }),
  },
  {
    what: "A frame of 60,000 members, each at fault",
    reason: /input\.members\.0/,
    send: calculated("frame.analysis", {
      members: Array(60_000).fill([1, 2, 3]),
    }),
  },
  {
    what: "A rotor of 5,000 elements",
    reason: /120/,
    send: calculated("rotor.modes", { shafts: [{ ...shaft, elements: Array(5000).fill(shaft.elements[0]) }] }),
  },
  {
    what: "An upload of 32 MB that states no length",
    reason: /larger than 16 MB/,
    send: uploaded("long.csv", () => new Blob([Buffer.alloc(32 * MB)]).stream()),
  },
  {
    what: "An .npz that unpacks to 2 GB",
    reason: /1,?024 MB/,
    send: uploaded("zeros.npz", () => zipOfZeros("zeros.npy", true)),
  },
  {
    what: "An .xlsx that does so without stating it",
    reason: /memory/,
    send: uploaded("zeros.xlsx", () => zipOfZeros("xl/workbook.xml", false)),
  },
  {
    what: "100 bodies of 4 MB at once, signed out",
    reason: /UNAUTHORIZED/,
    async send({ url }) {
      const init = {
        ...{ method: "POST", headers: { "content-type": "application/json" } },
        body: Buffer.from(JSON.stringify({ json: { name: "x".repeat(4 * MB - 100) } })),
      };
      const ask = async (): Promise<string> => (await fetch(`${url}/api/trpc/teams.create`, init)).text();
      return (await Promise.all(Array.from({ length: 100 }, ask))).join();
    },
  },
];
