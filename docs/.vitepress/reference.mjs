// A TypeDoc theme for compact pages: one row for each member, or for a plain name together with its dunder.
import { ReflectionKind } from "typedoc";
import { MarkdownTheme, MarkdownThemeContext } from "typedoc-plugin-markdown";
import { sectionOfExport, sectionOfMember } from "./reference-guides.mjs";
import { isNamedWidth, MAIN_CLASSES, rowsOf, WIDTHS } from "./reference-order.mjs";
import { introduceWidths, SharedPageRouter } from "./reference-widths.mjs";

/** @import { Application, Comment, ContainerReflection, DeclarationReflection } from "typedoc" */
/** @import { Reflection, SignatureReflection, SomeType } from "typedoc" */
/** @import { MarkdownPageEvent } from "typedoc-plugin-markdown" */
/** @import { Section } from "./sections.mjs" */

/** @type {(...parts: (string | false | undefined)[]) => string} */
const paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");

/** @type {(className: string, ...parts: string[]) => string} */
const box = (className, ...parts) => paragraphs(`<div class="${className}">`, ...parts, "</div>");

/** @type {(level: number, id: string, title: string) => string} */
const heading = (level, id, title) =>
  `<h${level} id="${id}">${title}<a class="header-anchor" href="#${id}" aria-label="Link to ${id}"></a></h${level}>`;

/** @type {(text: string, section: Section) => string} */
const guideLink = (text, { guide, anchor }) => `[${text}](../../${guide}.md#${anchor})`;

/** @type {(member: DeclarationReflection) => SignatureReflection[]} */
const signaturesOf = (member) => member.signatures ?? (member.getSignature ? [member.getSignature] : []);

class CompactPage extends MarkdownThemeContext {
  /** @param {ConstructorParameters<typeof MarkdownThemeContext>} parts */
  constructor(...parts) {
    super(...parts);
    this.templates.reflection = ({ model }) => (model.isProject() ? this.overview(model) : this.exported(model));
    // TypeScript fills in the last two arguments of `Iterable` and its kin, which the source never wrote.
    const { referenceType } = this.partials;
    this.partials.referenceType = (type) => referenceType(type).replace(/(, `any`)+\\>$/, "\\>");
    const { getCommentParts } = this.helpers;
    this.helpers.getCommentParts = (parts) =>
      getCommentParts(parts.map((part) => (part.kind === "inline-tag" ? { ...part, tag: "@linkcode" } : part)));
  }

  /**
   * The VitePress plugin drops the underscores from an anchor, unless the link begins with a dot.
   * @override
   * @param {Reflection} target
   */
  urlTo(target) {
    return `${this.page.model.isProject() ? "." : ".."}/${this.router.getFullUrl(target)}`;
  }

  /** @param {Reflection} target */
  link(target) {
    return `[\`${target.name}\`](${this.urlTo(target)})`;
  }

  /** @param {ContainerReflection} project */
  overview(project) {
    const sections = (project.groups ?? []).map(({ title, children }) => {
      const isMain = (/** @type {Reflection} */ { name }) => MAIN_CLASSES.includes(name);
      const named = [
        ...children.filter(isMain),
        ...children.filter((child) => !isMain(child) && !isNamedWidth(child.name)),
      ];
      const rows = named.map((child) => {
        const comment = child.comment ?? (child.isDeclaration() ? child.signatures?.[0].comment : undefined);
        const text = this.helpers.getCommentParts(comment?.summary ?? []).replace(/\s+/g, " ");
        const link = child.name === WIDTHS.owner ? `[${WIDTHS.title}](${this.urlTo(child)})` : this.link(child);
        return `| ${link} | ${text.split(/(?<=\.) /)[0].replaceAll("|", "\\|")} |`;
      });
      return paragraphs(`## ${title}`, ["| Name | Description |", "| - | - |", ...rows].join("\n"));
    });
    return paragraphs("# Reference", 'Everything is a named export of `"mojo-std"`.', ...sections);
  }

  /** @param {DeclarationReflection} model */
  exported(model) {
    const section = sectionOfExport(model);
    const parents = this.clause("extends", model.extendedTypes) + this.clause("implements", model.implementedTypes);
    const name = model.name.replaceAll("_", "\\_");
    const meanings = this.meaningsOf(model);
    const overloads = this.formsOf(model).flatMap((form, i) => [
      box("signature declaration", name + form + parents),
      meanings[i],
    ]);
    const sections = rowsOf(model).map(({ title, rows }) =>
      paragraphs(
        heading(2, `group-${title.toLowerCase().replace(/\W+/g, "-")}`, title),
        ...rows.map((row) => this.row(row)),
      ),
    );
    const isShared = model.name === WIDTHS.owner;
    return paragraphs(
      `# ${isShared ? WIDTHS.title : name}`,
      `Guide: ${guideLink(section.path.join(" › "), section)}`,
      isShared && introduceWidths(model.project),
      ...overloads,
      isShared && this.widthStatics(model.project),
      ...sections,
    );
  }

  /** @param {ContainerReflection} project */
  widthStatics(project) {
    const statics = project.children?.find(({ name }) => name === WIDTHS.statics);
    if (!statics) throw new Error(`${WIDTHS.statics} is not exported`);
    const rows = rowsOf(statics).flatMap((group) => group.rows);
    return paragraphs(heading(2, "group-static", "Static members"), ...rows.map((row) => this.row(row, "U8")));
  }

  /**
   * A base class that the package hides is left out.
   * @param {string} keyword
   * @param {SomeType[]} types
   */
  clause(keyword, types = []) {
    const shown = types.filter((type) => type.type !== "reference" || type.reflection || type.package !== "mojo-std");
    return shown.length > 0 ? ` ${keyword} ${shown.map((type) => this.partials.someType(type)).join(", ")}` : "";
  }

  /**
   * Members that stand together share a row if they are called in the same way.
   * @param {DeclarationReflection[]} members
   * @param {string} [onClass] - The class to show them on, if they belong to a type that describes several classes.
   * @returns {string}
   */
  row(members, onClass) {
    const [member, ...aliases] = members;
    const forms = this.formsOf(member);
    // The names of parameters do not count, nor a class's own type argument, which an inherited member loses.
    const unnamed = (/** @type {string[]} */ texts) => texts.join().replace(/`\w+`: |\\<`\w+`\\>/g, "");
    if (aliases.some((alias) => unnamed(this.formsOf(alias)) !== unnamed(forms))) {
      return paragraphs(...members.map((each) => this.row([each], onClass)));
    }
    const owner = onClass ?? member.parent?.name;
    const anchor = `${onClass ? "static-" : ""}${this.router.getAnchor(member)}`;
    const name = member.flags.isStatic || onClass ? `<small>${owner}.</small>${member.name}` : member.name;
    const title = member.kindOf(ReflectionKind.Constructor) ? `new ${owner}` : name;
    const otherNames = aliases.map(
      (alias) => `<p class="alias" id="${this.router.getAnchor(alias)}">${alias.name}</p>`,
    );
    const meanings = this.meaningsOf(member);
    const section = sectionOfMember(member);
    const guide = section ? box("guide", guideLink("Guide", section)) : "";
    const cells = forms.flatMap((form, i) => [
      box(
        "signature",
        i === 0 ? heading(3, anchor, title) : `<div>${title}</div>`,
        form,
        ...(i === 0 ? otherNames : []),
      ),
      box("meaning", i === 0 ? guide : "", meanings[i]),
    ]);
    return box("member", ...cells);
  }

  /**
   * What follows a name in its declaration, once for each overload.
   * @param {DeclarationReflection} model
   */
  formsOf(model) {
    const { someType, signatureParameters } = this.partials;
    /** @type {(generic: DeclarationReflection | SignatureReflection) => string} */
    const generics = ({ typeParameters }) =>
      typeParameters?.length ? `\\<${typeParameters.map(({ name }) => name).join(", ")}\\>` : "";
    if (model.signatures) {
      return model.signatures.map(
        (each) => `${generics(each)}${signatureParameters(each.parameters ?? [])}: ${someType(each.type)}`,
      );
    }
    const type = model.getSignature?.type ?? model.type;
    if (!type) return [generics(model)];
    if (model.kindOf(ReflectionKind.TypeAlias)) return [`${generics(model)} = ${someType(type)}`];
    return [`${model.flags.isOptional ? "?" : ""}: ${someType(type)}`];
  }

  /**
   * What the comments say of each overload, leaving out what an earlier one has said.
   * @param {DeclarationReflection} model
   */
  meaningsOf(model) {
    /** @type {(each: DeclarationReflection | SignatureReflection) => string[]} */
    const textsOf = (each) => {
      const parameters = [...(each.typeParameters ?? []), ...(each.isSignature() ? (each.parameters ?? []) : [])];
      const notes = parameters.flatMap(({ name, comment }) => (comment ? [`\`${name}\`: ${this.prose(comment)}`] : []));
      return each.comment ? [this.prose(each.comment), ...notes] : notes;
    };
    const [first = [], ...others] = signaturesOf(model).map(textsOf);
    const said = new Set();
    return [[...textsOf(model), ...first], ...others].map((texts) =>
      paragraphs(...texts.filter((text) => !said.has(text) && said.add(text))),
    );
  }

  /** @param {Comment} comment */
  prose({ summary, blockTags }) {
    const { getCommentParts } = this.helpers;
    const tags = blockTags
      .filter(({ tag }) => tag !== "@group")
      .map(({ tag, content }) => {
        const text = getCommentParts(content);
        return tag === "@example" ? text : `**${tag[1].toUpperCase()}${tag.slice(2)}** ${text}`;
      });
    return paragraphs(getCommentParts(summary), ...tags);
  }
}

class CompactTheme extends MarkdownTheme {
  /**
   * @override
   * @param {MarkdownPageEvent<Reflection>} page
   */
  getRenderContext(page) {
    return new CompactPage(this, page, this.application.options);
  }
}

/** @param {Application} app */
export function load(app) {
  app.renderer.defineRouter("shared-pages", SharedPageRouter);
  app.renderer.defineTheme("compact", CompactTheme);
}
