describe('in the world', function()
  before_each(function()
    GameDouble.scene { map = { '#####', '#@..#', '#####' } }
    host.login('Mira')
  end)

  it('walks until a wall stops it', function()
    host.hold('Numpad6', 3000)
    assert.matches('#..@#', GameDouble.picture(), 1, true)
    assert.are.same({ 'Walked east to 1, 0', 'Walked east to 2, 0' }, host.printed())
  end)

  it('only turns towards a wall', function()
    host.press('Numpad8')
    assert.are.equal(North, g_game.getLocalPlayer():getDirection())
    assert.are.same({}, GameDouble.calls('g_game.walk'))
  end)
end)
