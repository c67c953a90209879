// Reads the samples in a page. Every `ts` or `js` block is a whole module, and its comments say what it gives:
//
//   // controllers/show.ts                  as the first line: its name, for the page's other samples to find it by
//   // GET /a (x-key: demo) → 200 body      a request to its server, with at most one header, and the response
//   // POST /a {"b":1} → 200 body            the same, with a body in JSON
//   // POST /a b=1&c=@d.png → 200 body       or with a form, in which an @ makes a PNG file of that name
//   // Prints:                              the comments from here on are its output
//
// A sample called `*.test.ts` is run by vitest, and an `html` block that begins `<!-- public/a.html -->` is a file.
// A `typescript` block needs packages from the registry, so an install test runs it.
// In a `console` block, each `$ npx truecast …` is followed by what that prints.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { startProgram } from '../support/examples.ts';
import { fixture, fromRoot } from '../support/paths.ts';
import { scratch } from '../support/scratch.ts';

export const LOADERS = ['--import', pathToFileURL(fixture('free-port.js')).href];

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/podcast/README.md',
  ...readdirSync(fromRoot('packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(fromRoot('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(fromRoot(page), 'utf8');

const blocksOf = (page, languages) =>
  [...readPage(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)].filter(([, language]) => languages.includes(language));

export function samplesOf(page) {
  return blocksOf(page, ['ts', 'js']).map(([, language, code], index) => ({
    file: /^\/\/ (\S+)\n/.exec(code)?.[1] ?? `sample-${index + 1}.${language}`,
    code,
    output: (code.split('// Prints:\n')[1] ?? '').replace(/^\/\/ /gm, ''),
    requests: code
      .split('\n')
      .filter((line) => line.includes('→'))
      .map(readRequest),
  }));
}

function assetsOf(page) {
  return blocksOf(page, ['html']).map(([, , text]) => {
    const [, file, code] = /^<!-- (\S+) -->\n(.*)$/s.exec(text);
    return { file, code };
  });
}

export const filesOf = (page, folder = '') =>
  Object.fromEntries([...samplesOf(page), ...assetsOf(page)].map(({ file, code }) => [folder + file, code]));

export const scriptOf = (file) => file.replace(/\.ts$/, '.js');

/** Strips the types here, since tsx would take longer to start than the sample. */
export const asJavaScript = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([file, code]) => [
      scriptOf(file),
      file.endsWith('.ts') ? transformSync(code, { loader: 'ts' }).code : code,
    ]),
  );

/** Starts a sample's server for one test, and gives its origin. `edit` may change its code. */
export async function startSample(page, file, edit = (code) => code) {
  const files = filesOf(page);
  const cwd = scratch(asJavaScript({ ...files, [file]: edit(files[file]) }));
  const server = await startProgram(process.execPath, [...LOADERS, scriptOf(file)], { cwd }, /\d\.\n/);
  onTestFinished(server.stop);
  return `http://127.0.0.1:${/^port (\d+)\.\n$/.exec(server.output)[1]}`;
}

export function commandsOf(page) {
  return blocksOf(page, ['console']).flatMap(([, , text]) =>
    text
      .split(/^\$ npx truecast /m)
      .slice(1)
      .map((entry) => {
        const [command, ...output] = entry.trimEnd().split('\n');
        return { args: command.split(' '), output: `${output.join('\n')}\n` };
      }),
  );
}

function readRequest(line) {
  const [, method, path, name, value, sent, answer] =
    /^\/\/ (\w+) (\S+)(?: \((\S+): (.+)\))?(?: (\{.*\}|\w+=\S*))? → (.+)$/.exec(line);
  const [type, body] = sent ? bodyOf(sent) : [];
  const headers = { ...(name && { [name]: value }), ...(type && { 'content-type': type }) };
  return { method, path, headers, body, answer };
}

function bodyOf(sent) {
  if (sent.startsWith('{')) return ['application/json', sent];
  if (!sent.includes('=@')) return ['application/x-www-form-urlencoded', sent];
  const parts = [...new URLSearchParams(sent)].map(([name, value]) => {
    const file = value.startsWith('@') ? `; filename="${value.slice(1)}"\r\nContent-Type: image/png` : '';
    return `--part\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${value}\r\n`;
  });
  return ['multipart/form-data; boundary=part', `${parts.join('')}--part--\r\n`];
}
