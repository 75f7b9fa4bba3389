import { Buffer } from "node:buffer";
import { generateKeyPairSync, sign } from "node:crypto";

/** One DER value of under 256 bytes. */
function der(tag: number, ...parts: Uint8Array[]) {
  const body = Buffer.concat(parts);
  const length = body.length < 0x80 ? [body.length] : [0x81, body.length];
  return Buffer.from([tag, ...length, ...body]);
}
const list = (...parts: Uint8Array[]) => der(0x30, ...parts);
const hex = (digits: string) => Buffer.from(digits, "hex");

/** A new key, and a certificate for it that no client trusts. */
export function selfSigned() {
  const { publicKey, privateKey } = generateKeyPairSync("ec", {
    namedCurve: "P-256",
  });
  const ecdsaWithSha256 = list(der(0x06, hex("2a8648ce3d040302")));
  const commonName = der(0x06, hex("550403"));
  const name = list(der(0x31, list(commonName, der(0x0c, Buffer.from("t")))));
  const newYear = (year: string) =>
    der(0x17, Buffer.from(`${year}0101000000Z`));
  const claims = list(
    der(0xa0, der(0x02, hex("02"))), // version 3
    der(0x02, hex("01")), // serial number
    ecdsaWithSha256,
    name,
    list(newYear("20"), newYear("49")),
    name,
    publicKey.export({ type: "spki", format: "der" }),
  );
  const signature = der(0x03, hex("00"), sign("sha256", claims, privateKey));
  const body = Buffer.concat([claims, ecdsaWithSha256, signature]);
  const header = Buffer.from([0x30, 0x82, body.length >> 8, body.length]);
  const lines = Buffer.concat([header, body]).toString("base64")
    .replace(/.{1,64}/g, "$&\n");
  return {
    key: privateKey.export({ type: "pkcs8", format: "pem" }),
    cert: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`,
  };
}
