-- The last part of each name starts with what busted makes of the test.
local log = {}
local function note(word)
  return function() log[#log + 1] = word end
end
local function taken()
  local text = table.concat(log, ' ')
  log = {}
  return text
end

describe('outer', function()
  local count = 0
  setup(note('setup'))
  teardown(note('teardown'))
  before_each(function() count = count + 1 end)
  before_each(note('before'))
  after_each(note('after'))

  it('passed: first', function() assert.are.equal('setup before', taken()) end)
  context('inner', function()
    local declaredLater = shared
    lazy_setup(note('setup2'))
    lazy_teardown(note('teardown2'))
    before_each(note('before2'))
    after_each(note('after2'))
    it('passed: second', function()
      finally(note('finally'))
      assert.are.equal('after setup2 before before2', taken())
      assert.are.equal('set below', declaredLater)
    end)
    pending('pending: third', function() error('never') end)
    spec('failed: fourth', function()
      log[#log + 1] = 'fourth'
      error('x')
    end)
  end)
  shared = 'set below'
  test('passed: fifth', function()
    assert.are.equal(
      'finally after2 after before before2 fourth after2 after teardown2 before',
      taken()
    )
    assert.are.equal(4, count)
  end)
  it('pending: sixth', function()
    pending('not yet')
    error('never')
  end)
  pending('pending: seventh')
end)

describe('next', function()
  it('passed: eighth', function() assert.are.equal('after before after teardown', taken()) end)
  for i = 1, 2 do
    local seen = { total = 0 }
    insulate('round ' .. i, function()
      it('passed: adds', function() seen.total = seen.total + i end)
      it('passed: has its own variable', function() assert.are.equal(i, seen.total) end)
    end)
  end
end)

describe 'a block whose body follows its title' (function()
  it 'passed: and a test' (function() end)
  it('failed: a title alone is no test')
end)

describe('passed: a test with no title', function()
  it(function() end)
end)
