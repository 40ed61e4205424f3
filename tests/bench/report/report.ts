import { appTable, growthTable, peersTable, phoneTable } from './app-tables';
import {
  careTable,
  filesTable,
  gridTable,
  listsTable,
  musicTable,
  spreadsheetTable
} from './feature-tables';
import { loadTable, storageTable, yearsTable } from './server-tables';

export function report(results) {
  const { peers, scale, importing, spreadsheet, pages, lists, live, home, sqlite, postgres } =
    results;
  const tables = [
    results.phone && phoneTable(results.phone),
    peers && peersTable(peers),
    (scale ?? importing) && growthTable(results),
    (pages ?? importing ?? live ?? home) && appTable(results),
    spreadsheet && spreadsheetTable(spreadsheet),
    lists && listsTable(lists),
    results.table && gridTable(results.table),
    results.files && filesTable(results.files),
    results.care && careTable(results.care),
    results.music && musicTable(results.music),
    results.storage && storageTable(results.storage),
    results.years && yearsTable(results.years),
    (sqlite ?? postgres) && loadTable(results)
  ];
  return tables.filter(Boolean).join('\n\n');
}
