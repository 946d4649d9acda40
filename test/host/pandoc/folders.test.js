import { expect, test } from 'vitest';
import { styleFolders } from '../../../src/host/pandoc/arguments.ts';

test.each([
  ['win32', { APPDATA: 'D:\\Roaming' }, ['D:\\Roaming\\pandoc\\csl']],
  ['linux', {}, ['/home/a/.local/share/pandoc/csl', '/home/a/.pandoc/csl']],
  ['darwin', { XDG_DATA_HOME: '/data' }, ['/data/pandoc/csl', '/home/a/.pandoc/csl']],
])("on %s, styles lie in pandoc's data folder", (platform, env, folders) => {
  expect(styleFolders('/home/a', { platform, env })).toEqual(folders);
});
