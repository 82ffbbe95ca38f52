import type { Entry, Metadata } from './metadata.ts';
import type { Field, Shape } from './tables.ts';

const ALIASES = /typedef|const_type|volatile_type|restrict_type|enumeration_type/;
const FORMS: Partial<Record<string, 'signed' | 'unsigned' | 'float' | 'bool'>> = {
  DW_ATE_signed: 'signed',
  DW_ATE_signed_char: 'signed',
  DW_ATE_unsigned: 'unsigned',
  DW_ATE_unsigned_char: 'unsigned',
  DW_ATE_float: 'float',
  DW_ATE_boolean: 'bool',
};
const CONTAINERS: Partial<Record<string, 'vector' | 'string' | 'deque' | 'list' | 'list-iterator'>> = {
  vector: 'vector',
  basic_string: 'string',
  deque: 'deque',
  list: 'list',
  __list_iterator: 'list-iterator',
  __list_const_iterator: 'list-iterator',
};
/** Library types that are no more than one of their members. */
const WRAPPERS = /^(array|stack|queue|unique_ptr|shared_ptr|__wrap_iter|reverse_iterator)$/;
const WRAPPED = /^(__elems_|c|__ptr_|__i_|current)$/;

/** Boils the types in the debug information down to what a tracer must know to read a value. */
export class Shapes {
  private readonly ids = new Map<Entry | undefined, number>();

  constructor(
    private readonly metadata: Metadata,
    private readonly shapes: Shape[],
  ) {}

  /** The place of a type's shape in the table. */
  of(type: string | undefined): number {
    const entry = this.resolve(type);
    if (this.ids.has(entry)) return this.ids.get(entry)!;
    // A node's type leads back to itself, so its place is taken first.
    const id = this.add({ kind: 'opaque', size: 0 });
    this.ids.set(entry, id);
    if (entry) this.shapes[id] = this.describe(entry);
    return id;
  }

  /** For a variable that is known only by a pointer to it. */
  referenceTo(of: number): number {
    return this.add({ kind: 'reference', size: 4, of });
  }

  isReference(id: number): boolean {
    return this.shapes[id].kind === 'reference';
  }

  isText(id: number): boolean {
    const shape = this.shapes[id];
    const cell = shape.kind === 'array' ? this.shapes[shape.of] : undefined;
    return cell?.kind === 'number' && cell.isChar;
  }

  private add(shape: Shape): number {
    return this.shapes.push(shape) - 1;
  }

  private resolve(type: string | undefined): Entry | undefined {
    const entry = this.metadata.get(type);
    return ALIASES.test(entry?.tag ?? '') ? this.resolve(entry?.baseType) : entry;
  }

  private describe(entry: Entry): Shape {
    const size = Number(entry.size ?? 0) / 8;
    const form = FORMS[entry.encoding ?? ''];
    if (form && (size <= 8 || form !== 'float'))
      return { kind: 'number', size, form, isChar: entry.name === 'char' };
    if (entry.tag === 'DW_TAG_pointer_type') return { kind: 'pointer', size: 4, of: this.of(entry.baseType) };
    if (entry.tag?.endsWith('reference_type'))
      return { kind: 'reference', size: 4, of: this.of(entry.baseType) };
    if (entry.tag === 'DW_TAG_array_type') return this.array(entry);
    if (!/structure_type|class_type/.test(entry.tag ?? '')) return { kind: 'opaque', size };
    return this.metadata.isInProgram(entry) ? this.record(entry, size) : this.library(entry, size);
  }

  /** A length that is not a constant gives a size of 0. */
  private array(entry: Entry): Shape {
    const counts = this.metadata
      .list(entry.elements)
      .map((range) => Number(this.metadata.get(range)?.count) || 0);
    let of = this.of(entry.baseType);
    for (const count of counts.slice(1).reverse())
      of = this.add({ kind: 'array', size: count * this.shapes[of].size, of });
    return { kind: 'array', size: Number(entry.size ?? 0) / 8, of };
  }

  private record(entry: Entry, size: number): Shape {
    const members = this.members(entry);
    const isLink = (member: Entry): boolean => {
      const type = this.resolve(member.baseType);
      const isSmart = /^(unique|shared)_ptr</.test(type?.name ?? '');
      const target = isSmart
        ? this.parameter(type!)
        : type?.tag === 'DW_TAG_pointer_type'
          ? type.baseType
          : undefined;
      return this.resolve(target) === entry;
    };
    const field = (member: Entry): Field => ({
      name: member.name ?? '',
      offset: Number(member.offset ?? 0) / 8,
      shape: this.of(member.baseType),
    });
    const [links, fields] = [
      members.filter(isLink).map(field),
      members.filter((member) => !isLink(member)).map(field),
    ];
    if (links.length === 0)
      return { kind: 'record', size, fields, isClosure: !entry.name && entry.tag === 'DW_TAG_class_type' };
    const numbers = fields.filter(({ shape }) => this.shapes[shape].kind === 'number');
    return {
      kind: 'node',
      size,
      links,
      value: numbers.find(({ name }) => /^(d$|dig|dat|val)/i.test(name)) ?? numbers[0],
    };
  }

  private library(entry: Entry, size: number): Shape {
    const name = entry.name?.split('<')[0] ?? '';
    if (name === 'pair') return this.record(entry, size);
    const kind = CONTAINERS[name];
    // A vector of bools is packed into bits.
    if (kind && !/^vector<bool|^basic_string<(?!char,)/.test(entry.name!))
      return { kind, size, of: this.of(this.parameter(entry)) };
    const member = WRAPPERS.test(name)
      ? this.members(entry).find((member) => WRAPPED.test(member.name ?? ''))
      : undefined;
    if (!member) return { kind: 'opaque', size };
    const inner = this.shapes[this.of(member.baseType)];
    return name === 'reverse_iterator' ? { ...inner, size, isReversed: true } : { ...inner, size };
  }

  private parameter(entry: Entry): string | undefined {
    return this.metadata.get(this.metadata.list(entry.templateParams)[0])?.type;
  }

  /** A base class counts as a member with no name. */
  private members(entry: Entry): Entry[] {
    return this.metadata
      .list(entry.elements)
      .map((id) => this.metadata.get(id))
      .filter((member): member is Entry => /_(member|inheritance)$/.test(member?.tag ?? ''))
      .filter((member) => !/StaticMember|BitField/.test(member.flags ?? ''));
  }
}
