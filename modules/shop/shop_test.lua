local WELCOMED = 17700

local function status() return host.widget('shop.status'):getText() end

describe('the shop', function()
  before_each(function() host.login('Mira') end)

  it('lists what the server offers, and welcomes a customer once', function()
    host.press('Alt+B')
    assert.are.equal('Health potion: 50 gold', host.widget('offer1.label'):getText())
    host.press('Escape')
    host.press('Alt+B')
    assert.are.equal('You have 80 gold.', status())
  end)

  it('takes the money and gives the item', function()
    ServerDouble.set { money = 120, storage = { [WELCOMED] = 1 } }
    host.press('Alt+B')
    host.click('offer3.buy')
    assert.are.equal('You have 70 gold.', status())
    assert.are.equal(1, ServerDouble.lua("return Player('Mira'):getItemCount(3003)"))
  end)

  it('sells nothing on credit', function()
    ServerDouble.set { money = 10, storage = { [WELCOMED] = 1 } }
    host.press('Alt+B')
    host.click('offer1.buy')
    assert.are.equal('You need 50 gold.', status())
    assert.are.equal(10, ServerDouble.get().money)
  end)
end)
