#!/usr/bin/env node
import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { importCommand } from './import-options';
import { dataOption, siteAddress, wholeNumberUpTo } from './options';
import { serve } from './serve';

const program = new Command('satchel').description(description).version(version);

program
  .command('serve')
  .description('run the app and its sync server')
  .addOption(
    new Option('--port <n>', 'the port to listen on; 0 takes a free one')
      .env('PORT')
      .argParser(wholeNumberUpTo(65_535))
      .default(3000)
  )
  .addOption(new Option('--host <h>', 'the address to listen on').env('HOST').default('127.0.0.1'))
  .addOption(dataOption())
  .addOption(
    new Option('--origin <url>', 'the address that people open, if a proxy stands in between')
      .env('ORIGIN')
      .argParser(siteAddress)
  )
  .addOption(
    new Option('--proxies <n>', 'how many proxies of yours add to X-Forwarded-For')
      .env('PROXIES')
      .argParser(wholeNumberUpTo(10))
      .default(0)
  )
  .action(serve);

program.addCommand(importCommand());

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : String(error)}`);
}
