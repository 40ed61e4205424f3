import type { Agent } from 'node:https';
import { Visitor } from '../process/visitor';
import type { TestServer } from './server';

/** A visitor who comes over https, and checks the certificate. */
export class SecureVisitor extends Visitor {
  constructor(
    url: string,
    private readonly agent: Agent
  ) {
    super({ url } as TestServer);
  }

  override open(path: string, sending = {}) {
    return super.open(path, { ...sending, agent: this.agent });
  }
}
