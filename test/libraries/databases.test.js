import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, test, vi } from 'vitest';
import { elementsOf } from '../support/views.js';
import { answers, page } from './support.js';

describe('Mongoose', () => {
  const { ObjectId } = mongoose.Types;
  const hex = '507f1f77bcf86cd799439011';
  const Author = mongoose.model('Author', { name: String });
  const Book = mongoose.model('Book', { author: { type: ObjectId, ref: 'Author' }, genres: [ObjectId] });
  const id = () => new ObjectId(hex);
  const locals = {
    hex,
    a: id(),
    b: id(),
    other: new ObjectId(),
    ann: new Author({ _id: id(), name: 'Ann' }),
    renamed: new Author({ _id: id(), name: 'Anne' }),
    bob: new Author({ name: 'Bob' }),
    book: new Book({ author: id(), genres: [id(), id()] }),
    counts: { [hex]: 3 },
    byId: new Map([[id(), 3]]),
    byHex: new Map([[hex, 3]]),
    ids: new Set([id()]),
  };

  answers(locals, [
    ['a == b, a != b, a is b, a == other, a == hex, hex == a', '(True, False, False, False, True, True)'],
    ['a == None, a == 5, a == [], a == {}, a == "nonsense"', '(False, False, False, False, False)'],
    ['a in book.genres, hex in book.genres, other in book.genres', '(True, True, False)'],
    ['[other, b].index(a), book.genres.count(a), [a] == [b], (a,) == (b,)', '(1, 2, True, True)'],
    ['len({a, b, hex, ann, renamed}), len({a, other, bob}), {a: 1}[b], {hex: 1}[a], {a: 1}[hex]', '(1, 3, 1, 1, 1)'],
    [
      'ann == renamed, ann == bob, ann == book.author, book.author == ann, ann == "Ann"',
      '(True, False, True, True, False)',
    ],
    [
      'counts[a], a in counts, counts.get(other), byId[a], byId[hex], byHex[a], a in ids',
      '(3, True, None, 3, 3, 3, True)',
    ],
    ['str(a), hasattr(ann, "name"), hasattr(ann, "__iter__")', `('${hex}', True, False)`],
  ]);

  test('a form keeps its selected option', async () => {
    const template = '<option @for="one in [bob, ann]" :value="one._id" :selected="one._id == book.author"></option>';
    const options = elementsOf(await page(template, locals), 'option').map(({ attributes }) => attributes);
    expect(options).toEqual([{ value: locals.bob.id }, { value: hex, selected: '' }]);
  });

  test('a document is JSON in a data attribute, and an id is its text', async () => {
    const [{ attributes }] = elementsOf(await page('<p :data-author="ann" :data-id="a"></p>', locals), 'p');
    expect([JSON.parse(attributes['data-author']), attributes['data-id']]).toEqual([{ _id: hex, name: 'Ann' }, hex]);
  });

  test('a set of documents does not compare each with each', async () => {
    const authors = Array.from({ length: 300 }, () => new Author());
    const equals = vi.spyOn(Author.prototype, 'equals');
    expect(await page('{{ len(set(authors)) }}', { authors })).toBe('300');
    expect(equals.mock.calls.length).toBeLessThan(1000);
  });
});

describe('Sequelize', () => {
  // Rows can be built with no database, and so with no driver.
  const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
  const User = sequelize.define('User', { name: DataTypes.STRING, born: DataTypes.DATE }, { timestamps: false });
  const Team = sequelize.define('Team', {});
  const Line = sequelize.define('Line', {});
  Line.removeAttribute('id');
  const locals = {
    ann: User.build({ id: 1, name: 'Ann', born: new Date(2000, 0, 2) }),
    renamed: User.build({ id: 1, name: 'Anne' }),
    bob: User.build({ id: 2 }),
    team: Team.build({ id: 1 }),
    names: User.bulkBuild([{ name: 'a' }, { name: 'b' }], { raw: true, isNewRecord: false, attributes: ['name'] }),
    unsaved: [User.build(), User.build()],
    lines: [Line.build(), Line.build()],
  };

  answers(locals, [
    ['ann == renamed, ann == bob, ann == team, ann == 1, ann in [bob, renamed]', '(True, False, False, False, True)'],
    ['len({ann, renamed, bob, team}), {ann: 1}[renamed], ann.born.year', '(3, 1, 2000)'],
    ['names[0] == names[1], names.index(names[1]), len(set(names)), names[0] in set(names)', '(False, 1, 2, True)'],
    ['unsaved[0] == unsaved[1], lines[0] == lines[1], len({*unsaved, *lines})', '(False, False, 4)'],
  ]);

  test('a row is JSON in a data attribute', async () => {
    expect(await page('<p :data-user="bob"></p>', locals)).toBe('<p data-user="{&quot;id&quot;:2}"></p>');
  });

  test('a set of rows does not compare each with each', async () => {
    const users = Array.from({ length: 300 }, (_, id) => User.build({ id }));
    const equals = vi.spyOn(User.prototype, 'equals');
    expect(await page('{{ len(set(users)) }}', { users })).toBe('300');
    expect(equals.mock.calls.length).toBeLessThan(1000);
  });
});
