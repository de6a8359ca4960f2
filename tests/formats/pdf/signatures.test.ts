import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PDF } from "@libpdf/core";
import { afterAll, describe, expect, test } from "vitest";
import { signPdf } from "@/formats/pdf/sign-pdf";
import { verifyPdf } from "@/formats/pdf/verify-pdf";
import { testCertificate } from "../../support/certificate";
import { pdfText } from "../../support/pdf";
import { printedPdf } from "../../support/printed";
import { scratchFolder } from "../../support/prumo";
import { problemOf } from "../../support/refused";

const [name, password] = ["Inspeção de Exemplo", "coração€"];
const pfx = testCertificate({ name, password });
const report = Buffer.from(await printedPdf([], "pt-BR", "Laudo de exemplo"));
const signed = await signPdf(report, pfx, password);
const refusal = (field, cause) => ({ field, message: expect.stringContaining(cause) });
const edited = (pattern, replacement) =>
  Buffer.from(signed.pdf.toString("latin1").replace(pattern, replacement), "latin1");

test("a signature is appended to the report's own bytes, and verifies", async () => {
  expect(signed.signer).toBe(name);
  expect(signed.pdf.subarray(0, report.length).equals(report)).toBe(true);
  expect(await pdfText(signed.pdf)).toContain("Laudo de exemplo");
  expect(await verifyPdf(signed.pdf)).toEqual([{ signer: name, coversWholeFile: true }]);
});

test("a second signer, whose certificate is not the first in its file, leaves the first signature valid", async () => {
  const twice = await signPdf(signed.pdf, testCertificate({ name: "Second", password: "", listedAfter: "Issuer" }), "");
  expect(await verifyPdf(twice.pdf)).toEqual([
    { signer: name, coversWholeFile: false },
    { signer: "Second", coversWholeFile: true },
  ]);
});

test("a change appended after signing is not covered", async () => {
  const document = await PDF.load(new Uint8Array(signed.pdf));
  document.addPage();
  expect(await verifyPdf(Buffer.from(await document.save({ incremental: true })))).toEqual([
    { signer: name, coversWholeFile: false },
  ]);
});

test.each([
  ["a wrong password", pfx, "coracao", "password", "does not open"],
  ["a PDF as the certificate", report, password, "certificate", "not an A1"],
  ["half a certificate", pfx.subarray(0, 900), password, "certificate", "not an A1"],
  [
    "an expired certificate",
    testCertificate({ name, password, validUntil: new Date("2020-05-04") }),
    password,
    "certificate",
    "expired on",
  ],
  [
    "a future certificate",
    testCertificate({ name, password, validUntil: new Date("2149-01-01") }),
    password,
    "certificate",
    "not valid until",
  ],
])("signing refuses %s", async (_, file, typed, field, cause) => {
  expect(await signPdf(report, file, typed).catch(problemOf)).toEqual(refusal(field, cause));
});

test.each([
  ["an unsigned PDF", report, "no digital signature"],
  ["what is no PDF", pfx, "not a PDF"],
  ["a changed page", edited(/(?<=\/MediaBox ?\[0 0 59)5/, "6"), "does not match"],
  [
    "a changed signature value",
    edited(/[\da-f](?=[\da-f]{40}0{1000,}>)/i, (digit) => (digit === "1" ? "2" : "1")),
    "does not match",
  ],
  ["a range that skips the start", edited(/(?<=\/ByteRange ?\[ ?)0/, "1"), "does not match"],
  ["an unknown kind of signature", edited("CAdES", "OTHER"), "cannot verify"],
])("verifying refuses %s", async (_, file, cause) => {
  expect(await verifyPdf(file).catch(problemOf)).toEqual(refusal("file", cause));
});

describe.runIf(/^OpenSSL 3/.test(spawnSync("openssl", ["version"]).stdout))("with OpenSSL", () => {
  const cwd = scratchFolder();
  afterAll(() => rmSync(cwd, { recursive: true }));
  const openssl = (command, more = [], input?) =>
    execFileSync("openssl", [...command.split(" "), ...more], { cwd, input, stdio: "pipe" });
  const issue = (key) =>
    openssl(`req -x509 -nodes -utf8 -keyout key.pem -out cert.pem -newkey ${key} -subj`, [`/CN=${name}`]);
  function exported(flags) {
    openssl(`pkcs12 -export -inkey key.pem -in cert.pem -out a1.pfx ${flags} -passout pass:${password}`);
    return readFileSync(join(cwd, "a1.pfx"));
  }

  test.each([
    ["rsa:2048", "-keypbe AES-256-CBC -certpbe AES-256-CBC"],
    ["rsa:2048", "-legacy -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-RC2-40"],
    ["ec -pkeyopt ec_paramgen_curve:P-256", "-macalg sha256"],
  ])("a key %s exported with %s signs", async (key, flags) => {
    issue(key);
    const file = exported(flags);
    expect(await verifyPdf((await signPdf(report, file, password)).pdf)).toEqual([
      { signer: name, coversWholeFile: true },
    ]);
    expect(await signPdf(report, file, "wrong").catch(problemOf)).toMatchObject({ field: "password" });
    expect(await signPdf(report, exported("-nokeys"), password).catch(problemOf)).toEqual(
      refusal("certificate", "private key"),
    );
  });

  test("its signatures verify, unless they are of other content", async () => {
    issue("rsa:2048");
    const gap = /<[\da-f]{4000,}>/i;
    const resigned = (flags, content) => {
      const container = openssl(`cms -sign -binary -signer cert.pem -inkey key.pem -outform DER ${flags}`, [], content);
      return edited(gap, (old) => `<${container.toString("hex").padEnd(old.length - 2, "0")}>`);
    };
    for (const flags of ["-md sha512", "-noattr", "-keyid", "-keyopt rsa_padding_mode:pss"])
      expect(await verifyPdf(resigned(flags, edited(gap, ""))), flags).toEqual([
        { signer: name, coversWholeFile: true },
      ]);
    expect(await verifyPdf(resigned("-nodetach", "other content")).catch(problemOf)).toEqual(
      refusal("file", "does not match"),
    );
  });
});
