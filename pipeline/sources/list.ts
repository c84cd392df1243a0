import { JHU } from './jhu/source.ts';
import { RKI } from './rki/source.ts';
import { RKI_INFLUENZA } from './rki-influenza/source.ts';
import { RKI_RSV } from './rki-rsv/source.ts';
import { type FeedFile, feedFilesOf, type SourceDefinition } from './source.ts';
import { WHO } from './who/source.ts';

export const BUILT_IN_SOURCES: readonly SourceDefinition[] = [JHU, RKI, WHO, RKI_INFLUENZA, RKI_RSV];

export const FEED_FILES: readonly FeedFile[] = feedFilesOf(BUILT_IN_SOURCES);
