#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { importCommand } from './import-options';
import { backupCommand, copyCommand, restoreCommand, userCommand } from './operator-options';
import { serveCommand } from './serve-options';

const program = new Command('satchel')
  .description(description)
  .version(version)
  .addCommand(serveCommand())
  .addCommand(importCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(userCommand())
  .addCommand(copyCommand());

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : String(error)}`);
}
