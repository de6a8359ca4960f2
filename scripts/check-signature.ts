// Shows that a program other than Prumo, poppler's pdfsig, accepts Prumo's signature and notices a change.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { signPdf } from "@/formats/pdf/sign-pdf";
import { testCertificate } from "@/tests/support/certificate";

const NAME = "Inspeção de Exemplo São João";
const PASSWORD = "senha-ação";

function pdfsig(pdf: Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), "prumo-signature-"));
  try {
    const file = join(folder, "report.pdf");
    writeFileSync(file, pdf);
    // The certificate is self-signed, so there is no chain to check and no reason to use the network.
    const { stdout, error } = spawnSync("pdfsig", ["-nocert", "-no-ocsp", file], {
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    if (error) throw new Error("pdfsig did not run. It comes with poppler-utils.", { cause: error });
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const report = NodeCompiler.create().pdf({ mainFileContent: "= Relatório de exemplo" });
const { pdf } = await signPdf(report, testCertificate({ name: NAME, password: PASSWORD }), PASSWORD);
const accepted = pdfsig(pdf);
for (const line of [`Common Name: ${NAME}`, "ETSI.CAdES.detached", "Total document signed", "Signature is Valid"])
  assert.ok(accepted.includes(line), `pdfsig did not say "${line}":\n${accepted}`);

// One point more of page width leaves a PDF that still opens.
const changed = Buffer.from(pdf.toString("latin1").replace(/(?<=\/MediaBox ?\[0 0 59)5/, "6"), "latin1");
assert.ok(!changed.equals(pdf), "The page's size was not found");
assert.match(pdfsig(changed), /Digest Mismatch/);
console.log("pdfsig accepts the signature, and rejects the changed file.");
