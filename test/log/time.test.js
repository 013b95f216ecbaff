const assert = require('node:assert/strict');
const fc = require('fast-check');
const moment = require('moment');
const t = require('tap');
const { compileTime } = require('../../lib/log/time-tokens.ts');
const { holds } = require('../helpers/property');

const FORMAT = String.raw`M Mo MM MMM MMMM Q Qo D Do DD DDD DDDo DDDD d do dd ddd dddd e E w wo ww W Wo WW
  Y YY YYYY YYYYY YYYYYY N NN NNN NNNN NNNNN gg gggg ggggg GG GGGG GGGGG A a H HH h hh k kk
  m mm s ss S SS SSS SSSS SSSSSS SSSSSSSSS z zz Z ZZ X x Hmm hmmss LT LTS L LL LLL LLLL l ll lll llll [Do] \YYYY T`.replaceAll(
  '\n',
  '',
);

t.test('every token of moment gives what it does there', async (t) => {
  const timeAt = compileTime(FORMAT);
  // moment keeps the start of the era from the first zone that it sees, so these are not compared with it.
  t.equal(compileTime('y yo yy yyyy')(new Date(2021, 5)), '2021 2021st 2021 2021');
  t.equal(compileTime('k kk')(new Date(2021, 5)), '24 24');
  const newYears = fc
    .tuple(fc.nat(40), fc.integer({ min: -200, max: 200 }))
    .map(([year, hour]) => Date.UTC(2000 + year, 0, 1, hour));
  const zones = fc.constantFrom('UTC', 'America/St_Johns', 'Australia/Lord_Howe');
  holds(
    t,
    [
      fc.oneof(
        newYears,
        fc.nat(2e9).map((second) => second * 1001),
      ),
      zones,
    ],
    (instant, zone) => {
      process.env.TZ = zone;
      assert.equal(timeAt(new Date(instant)), moment(instant).format(FORMAT));
    },
    200,
  );
});
