// Runs an OpenID provider on loopback, whose login page accepts any name.
// Its arguments are its port, the address to which it sends the learner back, and the algorithm that signs its tokens.
import { generateKeyPairSync } from "node:crypto";
import Provider from "oidc-provider";

const [port, redirect, algorithm] = process.argv.slice(2);
const keys = [
  generateKeyPairSync("rsa", { modulusLength: 2048 }),
  generateKeyPairSync("ec", { namedCurve: "P-256" }),
];
const provider = new Provider(`http://127.0.0.1:${port}`, {
  clients: [
    {
      client_id: "reprise",
      client_secret: "a secret that is long enough to sign with",
      redirect_uris: [redirect],
      id_token_signed_response_alg: algorithm,
    },
  ],
  jwks: {
    keys: keys.map(({ privateKey }) => privateKey.export({ format: "jwk" })),
  },
  enabledJWA: { idTokenSigningAlgValues: [algorithm] },
  clientDefaults: { id_token_signed_response_alg: algorithm },
  claims: {
    profile: ["preferred_username"],
    email: ["email", "email_verified"],
  },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({
      sub,
      preferred_username: sub,
      email: sub,
      email_verified: false,
    }),
  }),
});
provider.listen(Number(port), "127.0.0.1");
