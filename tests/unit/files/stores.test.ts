import { FolderStore } from '$lib/server/files/folder-store';
import { MemoryStore } from '../../support/memory-store';
import { scratchFolder } from '../../support/scratch';
import { testStore } from '../../support/store-contract';

testStore('a folder', () => new FolderStore(`${scratchFolder()}/files`));
testStore('memory', () => new MemoryStore());
