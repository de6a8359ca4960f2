import { generateKeyPairSync } from "node:crypto";
import forge from "node-forge";

const YEAR = 365 * 86_400_000;

function selfSigned(name: string, validUntil: Date) {
  const pem = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs1", format: "pem" });
  const key = forge.pki.privateKeyFromPem(pem);
  const certificate = forge.pki.createCertificate();
  const subject = [{ name: "commonName", value: name, valueTagClass: forge.asn1.Type.UTF8 }];
  certificate.publicKey = forge.pki.setRsaPublicKey(key.n, key.e);
  certificate.serialNumber = "01";
  certificate.validity = { notBefore: new Date(validUntil.getTime() - 2 * YEAR), notAfter: validUntil };
  certificate.setSubject(subject);
  certificate.setIssuer(subject);
  certificate.setExtensions([{ name: "keyUsage", digitalSignature: true, nonRepudiation: true }]);
  certificate.sign(key, forge.md.sha256.create());
  return { key, certificate };
}

type Wanted = { name: string; password: string; validUntil?: Date; listedAfter?: string };

/** A self-signed .pfx, valid for two years. `listedAfter` names another certificate to put first, as an issuer's may be. */
export function testCertificate({
  name,
  password,
  validUntil = new Date(Date.now() + YEAR),
  listedAfter,
}: Wanted): Buffer {
  const { key, certificate } = selfSigned(name, validUntil);
  const others = listedAfter ? [selfSigned(listedAfter, validUntil).certificate] : [];
  const pfx = forge.pkcs12.toPkcs12Asn1(key, [...others, certificate], password, { algorithm: "3des" });
  return Buffer.from(forge.asn1.toDer(pfx).getBytes(), "binary");
}
