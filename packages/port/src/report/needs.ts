/** What pages and descriptors need, beside the Java in them: tag libraries, beans, listeners and resources. */
import { readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { jstlName, jstlTags } from '@nodelet/jsp/internal/jstl';
import { attributeOf, isAction, type Span, TAG_DIRECTORY, walk } from '@nodelet/jsp/internal/parser';
import { didYouMean, type Location } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import { readXml } from '../pages/settings.js';
import type { PageUnit } from '../pages/unit.js';
import { displayPath } from '../project/survey.js';
import { causeOfMissing } from '../resolve/advice.js';
import { frameworkOf, NO_SOURCE, type Topic, topicOf } from '../resolve/topics.js';
import type { Model } from './model.js';
import type { Piece, Report } from './report.js';

const JSTL_URIS = ['core', 'fmt', 'functions', 'sql'].flatMap((name) => [
  `jakarta.tags.${name}`,
  `http://java.sun.com/jsp/jstl/${name}`,
]);
const IN_A_JAR = 'Put its TLD under WEB-INF and the sources of its tags in the project, or take it out of the page.';
const FRAMEWORK_TAGS: [RegExp, string][] = [
  [/springframework/, 'org.springframework.'],
  [/struts/, 'org.apache.struts.'],
  [/\/jsf\/|faces/, 'javax.faces.'],
];

const placeOf = ({ source, start }: Span): Location => source.locate(start);

export class Needs {
  /** The project's classes that a page uses as tags or functions. */
  readonly handlers: [PageUnit, string][] = [];
  /** Tag library descriptors, by their paths from `/` and by their URIs. */
  readonly #tlds = new Map<string, XmlElement>();

  constructor(
    private readonly model: Model,
    private readonly report: Report,
  ) {
    const { survey, descriptor } = model;
    for (const [path, file] of survey.carried) {
      const tld = path.endsWith('.tld') ? readXml(file, displayPath(survey.layout, file)) : null;
      if (!tld) continue;
      this.#tlds.set(`/${path}`, tld);
      if (path.startsWith('WEB-INF/')) this.#tlds.set(tld.childText('uri') ?? `/${path}`, tld);
    }
    const holders = descriptor ? [descriptor, ...descriptor.childrenNamed('jsp-config')] : [];
    for (const taglib of holders.flatMap((each) => each.childrenNamed('taglib'))) {
      const tld = this.#tlds.get(posix.resolve('/WEB-INF', taglib.childText('taglib-location') ?? ''));
      if (tld) this.#tlds.set(taglib.childText('taglib-uri') ?? '', tld);
    }
  }

  /** The names of the resources that web.xml refers to. */
  get resources(): string[] {
    return this.#references().flatMap(
      (each) => each.childText('res-ref-name') ?? each.childText('resource-env-ref-name') ?? [],
    );
  }

  #references(): XmlElement[] {
    return this.model.descriptor?.children.filter(({ name }) => /^resource-(env-)?ref$/.test(name)) ?? [];
  }

  #error(at: Location, reason: string, topic: Topic, piece: Piece, hint = ''): void {
    this.report.add({ severity: 'error', ...at, message: `${reason} ${topic.advice}${hint}` }, topic, { piece });
  }

  /** The port loses nothing by a page that Tomcat cannot compile either. */
  #mistake(at: Location, reason: string, hint: string): void {
    this.report.note(at, `This page fails, as it does on Tomcat. ${reason}${hint}`);
  }

  #needBean(name: string, at: Location, unit: PageUnit): void {
    const { program, survey } = this.model;
    // A page with Java has had its beans looked at.
    const isReported = this.report
      .findings('error')
      .some(({ problem }) => problem.file === at.file && problem.message.startsWith(`${name} `));
    if (isReported || !this.#lacks(name)) return;
    const { topic, hint } = causeOfMissing(name, program);
    const classFile = `${sep}${name.replaceAll('.', sep)}.class`;
    if (topic === NO_SOURCE && !survey.compiled.some((file) => file.endsWith(classFile)))
      this.#mistake(at, `The project has no class ${name}.`, hint);
    else this.#needClass(name, 'This bean', at, unit);
  }

  /** A name with `#` is that of an npm package's export, and one without a dot comes through the page's imports. */
  #lacks(name: string): boolean {
    const isQualified = /^[\p{L}\p{N}_$]+(\.[\p{L}\p{N}_$]+)+$/u.test(name);
    return isQualified && !this.model.program.findQualified(name.replaceAll('$', '.'));
  }

  #needClass(name: string | null | undefined, what: string, at: Location, piece: Piece): void {
    if (!name || !this.#lacks(name)) return;
    const { topic, hint } = causeOfMissing(name, this.model.program);
    this.#error(
      at,
      `${what} needs ${name}, which is neither in the project nor in Nodelet's Java library.`,
      topic,
      piece,
      hint,
    );
  }

  /** @param isUsed whether any code or page looks a name up */
  reportResources(isUsed: (name: string) => boolean): void {
    const { carried, layout } = this.model.survey;
    const file = carried.get('META-INF/context.xml');
    const defined = readXml(file, displayPath(layout, file ?? ''))?.childrenNamed('Resource') ?? [];
    const settings = (): string[] =>
      [...carried].flatMap(([path, from]) =>
        /(?<!web|context)\.(properties|xml)$/.test(path) ? readFileSync(from, 'latin1') : [],
      );
    for (const reference of this.#references()) {
      const name = reference.childText('res-ref-name') ?? reference.childText('resource-env-ref-name') ?? '';
      const type =
        reference.childText('res-type') ?? reference.childText('resource-env-ref-type') ?? 'javax.sql.DataSource';
      const what = `The ${reference.name} ${name}`;
      if (!isUsed(name) && !settings().some((text) => text.includes(name)))
        this.report.note(reference.at, `${what} is named by no code, page or setting, so it was not checked.`);
      else if (!this.model.program.findQualified(type)) this.#needClass(type, what, reference.at, name);
      else if (!defined.some(({ attributes }) => attributes.get('name') === name))
        this.report.note(
          reference.at,
          `${what} has no <Resource> in META-INF/context.xml. Copy it there from Tomcat's configuration.`,
        );
    }
  }

  reportPages(): void {
    for (const unit of this.model.pages.units) this.#reportPage(unit);
    for (const tld of new Set(this.#tlds.values())) {
      if (jstlName(tld.childText('uri') ?? '')) continue;
      for (const listener of tld.childrenNamed('listener')) {
        const name = listener.childText('listener-class');
        this.#needClass(name, 'This listener', listener.at, name ?? '');
      }
    }
  }

  #tldOf(uri: string, unit: PageUnit): XmlElement | undefined {
    return this.#tlds.get(uri) ?? this.#tlds.get(posix.resolve('/', posix.dirname(unit.top.path), uri));
  }

  #reportPage(unit: PageUnit): void {
    const uris = new Map<string, string>();
    const reported = new Set<string>();
    /** A library is reported at its first use in a page. */
    const useClass = (uri: string, name: string | null | undefined, what: string, at: Span): void => {
      if (name && this.model.program.findQualified(name.replaceAll('$', '.'))) this.handlers.push([unit, name]);
      else if (name && !reported.has(uri) && reported.add(uri)) this.#needClass(name, what, placeOf(at), unit);
    };
    for (const node of walk(unit.nodes)) {
      if (node.kind === 'directive' && node.name === 'taglib') {
        const uri = attributeOf(node, 'uri')?.value.trim();
        if (uri) uris.set(attributeOf(node, 'prefix')?.value ?? '', uri);
        if (uri && !jstlName(uri) && !this.#tldOf(uri, unit)) this.#unknownLibrary(uri, node, unit);
      } else if (isAction(node, 'useBean')) {
        this.#needBean(attributeOf(node, 'class')?.value.trim() ?? '', placeOf(node), unit);
      } else if (node.kind === 'el') {
        for (const [, prefix, name] of node.expression.matchAll(/(\w+):(\w+)\s*\(/g)) {
          const tld = uris.has(prefix) ? this.#tldOf(uris.get(prefix)!, unit) : undefined;
          if (!tld || jstlName(uris.get(prefix)!) || jstlName(tld.childText('uri') ?? '')) continue;
          const declared = tld.childrenNamed('function').find((each) => each.childText('name') === name);
          useClass(uris.get(prefix)!, declared?.childText('function-class'), `The function ${prefix}:${name}`, node);
        }
      } else if (node.kind === 'tag' && !node.uri.startsWith(TAG_DIRECTORY)) {
        const tld = jstlName(node.uri) ? undefined : this.#tldOf(node.uri, unit);
        const uri = tld?.childText('uri') ?? node.uri;
        const what = `<${node.prefix}:${node.name}>`;
        if (!jstlName(uri)) {
          const declared = tld?.childrenNamed('tag').find((each) => each.childText('name') === node.name);
          useClass(uri, declared?.childText('tag-class') ?? declared?.childText('tagclass'), what, node);
          continue;
        }
        const tags = jstlTags(uri, node);
        if (tags.includes(node.name) || reported.has(uri)) continue;
        reported.add(uri);
        const topic = { title: `JSTL's ${jstlName(uri)} tags`, advice: 'Do this work in a servlet.' };
        if (tags.length > 0) this.#mistake(placeOf(node), `JSTL has no tag ${what}.`, didYouMean(node.name, tags));
        else this.#error(placeOf(node), `${what} is one of ${topic.title}, which are not supported.`, topic, unit);
      }
    }
  }

  /** The page does not compile even if it uses none of the tags. */
  #unknownLibrary(uri: string, at: Span, unit: PageUnit): void {
    const framework = frameworkOf(FRAMEWORK_TAGS.find(([pattern]) => pattern.test(uri))?.[1] ?? '');
    const topic =
      framework ??
      (/sitemesh/.test(uri)
        ? topicOf('com.opensymphony.sitemesh.Tags')
        : { title: `The tag library ${uri}`, advice: IN_A_JAR });
    const reason = `No tag library in the project has the URI "${uri}".`;
    const hint = /^(jakarta\.tags|https?:\/\/java\.sun\.com)/.test(uri) && !framework ? didYouMean(uri, JSTL_URIS) : '';
    if (hint) this.#mistake(placeOf(at), reason, hint);
    else this.#error(placeOf(at), reason, topic, unit, uri.includes(':') ? '' : didYouMean(uri, this.#tlds.keys()));
  }
}
