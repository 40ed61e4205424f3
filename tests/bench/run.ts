import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { TestServer } from '../support/server';
import { care } from './parts/care';
import { files } from './parts/files';
import { importing } from './parts/importing';
import { lists } from './parts/lists';
import { home, live } from './parts/live';
import { postgres, sqlite } from './parts/load';
import { music } from './parts/music';
import { pages } from './parts/pages';
import { peers } from './parts/peers';
import { phone } from './parts/phone';
import { scale } from './parts/scale';
import { spreadsheet } from './parts/spreadsheet';
import { storage } from './parts/storage';
import { table } from './parts/table';
import { years } from './parts/years';
import { report } from './report/report';

const PARTS = {
  phone,
  peers,
  scale,
  importing,
  spreadsheet,
  pages,
  lists,
  table,
  files,
  care,
  music,
  live,
  home,
  storage,
  years,
  sqlite,
  postgres
};

const command = new Command('npm run bench --')
  .addArgument(new Argument('[parts...]', 'all, if none is named').choices(Object.keys(PARTS)))
  .option('--runs <n>', 'how many runs each median is of', Number, 3)
  .option('--json', 'print the figures as JSON')
  .parse();
const { runs, json } = command.opts();

const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
const results = { machine };
const server = await TestServer.start({ args: ['--proxies', '1'] });
try {
  for (const name of command.args.length ? command.args : Object.keys(PARTS)) {
    results[name] = await PARTS[name]({ server, runs });
    console.error(`Measured ${name}: ${JSON.stringify(results[name], rounded)}`);
  }
} finally {
  await server.dispose();
}
console.log(json ? JSON.stringify(results, rounded, 2) : `${machine}\n\n${report(results)}`);
