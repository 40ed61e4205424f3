import { execFileSync } from 'node:child_process';
import { Agent } from 'node:https';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes a self-signed certificate. `agent` trusts it, and no other. */
export function selfSigned(folder: string, names = 'DNS:localhost,IP:127.0.0.1') {
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test';
  const rest = ['-addext', `subjectAltName=${names}`, '-out', cert, '-keyout', key];
  execFileSync('openssl', [...request.split(' '), ...rest], { stdio: 'pipe' });
  return { cert, key, agent: new Agent({ ca: readFileSync(cert) }) };
}
