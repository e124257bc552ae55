import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { siteText } from '#text/site';
import { errorAt } from '../core/diagnostic.ts';
import type { Report } from '../core/source.ts';
import { isRuleSet } from '../games/quincala/rule-set.ts';
import { findConfigFile, readSiteConfig } from '../site/config.ts';
import { findFile, readSource } from './files.ts';
import { publishFile, resources } from './resources.ts';

export interface SiteRuleSets {
  modules: unknown[];
  /** Their names among the site's assets. */
  files: string[];
  reports: Report[];
}

const NONE: SiteRuleSets = { modules: [], files: [], reports: [] };
const loaded = new Map<string, unknown>();

/** From a copy: Node never reloads a module by one path, and the author's folder need not be an ES package. */
function evaluate(code: string): unknown {
  if (loaded.has(code)) return loaded.get(code);
  const folder = mkdtempSync(join(tmpdir(), 'kibitz-rules-'));
  try {
    writeFileSync(join(folder, 'rules.mjs'), code);
    loaded.set(code, createRequire(import.meta.url)(join(folder, 'rules.mjs')).default);
    return loaded.get(code);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function open(written: string, config: string, root: string): { module: unknown; file: string } | string {
  const found = findFile(written, config, root);
  const source = 'fault' in found ? found.fault : readSource(found.path);
  if (typeof source === 'string') return source;
  try {
    const module = evaluate(source.text);
    if (!isRuleSet(module)) return siteText.notARuleSet(written);
    return { module, file: publishFile(`rules-${resources.digest([source.text])}.js`, () => source.text) };
  } catch (error) {
    return siteText.ruleSetFails(written, String(error).split('\n', 1)[0] ?? '');
  }
}

/** The rule sets that the config file of a folder names. */
export function ruleSetsOf(root: string | undefined): SiteRuleSets {
  const config = root && findConfigFile(root);
  const source = config && readSource(config);
  if (!root || !config || typeof source !== 'object' || !/rules/i.test(source.text)) return NONE;
  const { values, offsetOf } = readSiteConfig(source);
  const opened = [values.rules ?? []].flat().map((written) => open(written, config, root));
  const sound = opened.filter((each) => typeof each === 'object');
  return {
    modules: sound.map(({ module }) => module),
    files: sound.map(({ file }) => file),
    reports: opened.flatMap((message) =>
      typeof message === 'string' ? [source.locate(errorAt(offsetOf('rules'), { message }))] : [],
    ),
  };
}
