#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { importCommand } from './import-command';
import {
  backupCommand,
  checkCommand,
  copyCommand,
  restoreCommand,
  tokenCommand,
  userCommand
} from './operator-commands';
import { serveCommand } from './serve-command';

const program = new Command('satchel')
  .description(description)
  .version(version)
  .addCommand(serveCommand())
  .addCommand(importCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(checkCommand())
  .addCommand(userCommand())
  .addCommand(tokenCommand())
  .addCommand(copyCommand());

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : String(error)}`);
}
