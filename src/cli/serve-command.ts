import { Command, InvalidArgumentError, Option } from 'commander';
import { SIGN_UP_MODES } from '$lib/server/accounts/sign-up-policy';
import { LEVELS } from '$lib/server/log';
import {
  databaseUrlOption,
  dataOption,
  fileLimitOptions,
  fileStoreOptions,
  originOption,
  wholeNumberUpTo,
  withOptions
} from './options';
import { serve } from './serve';

function hostList(text: string): string {
  const hosts = text.split(/[\s,]+/).filter(Boolean);
  if (hosts.every((host) => /^[\w.:[\]-]+$/.test(host) && URL.canParse(`https://${host}`)))
    return hosts.map((host) => new URL(`https://${host}`).host).join();
  throw new InvalidArgumentError('It must be hosts like push.example.com,push.example.org:8443.');
}

function contactAddress(text: string): string {
  const isAddress = /^(mailto:[^\s@]+@|https:\/\/)[\w-]+(\.[\w-]+)+(\/\S*)?$/.test(text);
  if (!text || (isAddress && !text.endsWith('.localhost'))) return text;
  throw new InvalidArgumentError(
    'It must be an address like mailto:you@example.com, and Apple refuses one on localhost.'
  );
}

export function serveCommand(): Command {
  const options = [
    new Option('--port <n>', 'the port to listen on; 0 takes a free one')
      .env('PORT')
      .argParser(wholeNumberUpTo(65_535))
      .default(3000),
    new Option('--host <h>', 'the address to listen on').env('HOST').default('127.0.0.1'),
    dataOption(),
    databaseUrlOption(),
    ...fileStoreOptions(),
    ...fileLimitOptions(),
    originOption(),
    new Option('--proxies <n>', 'how many proxies of yours add to X-Forwarded-For')
      .env('PROXIES')
      .argParser(wholeNumberUpTo(10))
      .default(0),
    new Option('--cert <file>', 'serve https with this PEM certificate chain').env('TLS_CERT'),
    new Option('--key <file>', 'the certificate’s PEM private key').env('TLS_KEY'),
    new Option('--sign-up <mode>', 'who may make an account')
      .env('SIGN_UP')
      .choices(SIGN_UP_MODES)
      .default('open'),
    new Option('--publishing <state>', 'whether records can have public pages')
      .env('PUBLISHING')
      .choices(['on', 'off'])
      .default('on'),
    new Option('--push-hosts <hosts>', 'push services to send reminders to, besides the known ones')
      .env('PUSH_HOSTS')
      .argParser(hostList),
    new Option('--push-contact <url>', 'a mailto: or https: address for push services to turn to')
      .env('PUSH_CONTACT')
      .argParser(contactAddress),
    new Option('--log-level <level>', 'the least that is logged; debug logs every request')
      .env('LOG_LEVEL')
      .choices(LEVELS)
      .default('info')
  ];
  const command = new Command('serve').description('run the app and its sync server');
  return withOptions(command, options).action(serve);
}
