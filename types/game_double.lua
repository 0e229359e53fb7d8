---@meta
-- The test double of the game engine. Written by `deno task reference` from the API's declarations. Do not edit it.

---@class Thing: AttachableObject
Thing = Thing or {}

---Only in mehah.
---@return boolean
function Thing:canAnimate() end

---Only in edubart and otcv8.
---@return integer
function Thing:getAnimationPhases() end

---@return string
function Thing:getClassName() end

---Only in mehah.
---@return integer
function Thing:getClassification() end

---Only in mehah.
---@return integer
function Thing:getCyclopediaType() end

---Only in mehah.
---@return integer
function Thing:getDefaultAction() end

---Only in mehah.
---@param layer? integer
---@param xPattern? integer
---@param yPattern? integer
---@param zPattern? integer
---@param animationPhase? integer
---@return integer
function Thing:getExactSize(layer, xPattern, yPattern, zPattern, animationPhase) end

---@return integer
function Thing:getId() end

---@return MarketData
function Thing:getMarketData() end

---Only in mehah.
---@return integer
function Thing:getMeanPrice() end

---Only in mehah.
---@return any[]
function Thing:getNpcSaleData() end

---@return Container?
function Thing:getParentContainer() end

---@return Position
function Thing:getPosition() end

---Only in mehah.
---@return integer
function Thing:getProficiencyId() end

---Only in mehah.
---@return number
function Thing:getScaleFactor() end

---@return integer
function Thing:getStackPos() end

---@return integer
function Thing:getStackPriority() end

---@return Tile?
function Thing:getTile() end

---Only in mehah.
---@return boolean
function Thing:hasExpireStop() end

---Only in mehah.
---@return boolean
function Thing:hasWearout() end

---Only in otcv8.
function Thing:hide() end

---Only in mehah.
---@return boolean
function Thing:isAmmo() end

---Only in edubart and otcv8.
---@return boolean
function Thing:isAnimatedText() end

---@return boolean
function Thing:isContainer() end

---@return boolean
function Thing:isCreature() end

---@return boolean
function Thing:isEffect() end

---@return boolean
function Thing:isForceUse() end

---@return boolean
function Thing:isFullGround() end

---@return boolean
function Thing:isGround() end

---@return boolean
function Thing:isGroundBorder() end

---Only in otcv8.
---@return boolean
function Thing:isHidden() end

---Only in mehah.
---@return boolean
function Thing:isHighlighted() end

---@return boolean
function Thing:isHookSouth() end

---@return boolean
function Thing:isIgnoreLook() end

---@return boolean
function Thing:isItem() end

---@return boolean
function Thing:isLocalPlayer() end

---@return boolean
function Thing:isLyingCorpse() end

---Only in mehah.
---@return boolean
function Thing:isMarked() end

---@return boolean
function Thing:isMarketable() end

---@return boolean
function Thing:isMissile() end

---@return boolean
function Thing:isMonster() end

---@return boolean
function Thing:isMultiUse() end

---@return boolean
function Thing:isNotMoveable() end

---@return boolean
function Thing:isNpc() end

---@return boolean
function Thing:isOnBottom() end

---@return boolean
function Thing:isOnTop() end

---@return boolean
function Thing:isPickupable() end

---@return boolean
function Thing:isPlayer() end

---@return boolean
function Thing:isRotateable() end

---@return boolean
function Thing:isStackable() end

---Only in edubart and otcv8.
---@return boolean
function Thing:isStaticText() end

---@return boolean
function Thing:isTopEffect() end

---@return boolean
function Thing:isTranslucent() end

---@return boolean
function Thing:isUnwrapable() end

---@return boolean
function Thing:isUsable() end

---@return boolean
function Thing:isWrapable() end

---Only in mehah.
---@param aniamte boolean
function Thing:setAnimate(aniamte) end

---Only in otcv8.
---@param value boolean
function Thing:setHidden(value) end

---Only in mehah.
---@param color string
function Thing:setHighlight(color) end

---@param arg1 integer
---@overload fun(self: Thing, id: integer)
function Thing:setId(arg1) end

---Only in mehah and otcv8.
---@param color string
function Thing:setMarked(color) end

---@param position Position
---@overload fun(self: Thing, position: Position, stackPos?: integer)
function Thing:setPosition(position) end

---Only in mehah.
---@param v number
---@param ms? integer
function Thing:setScaleFactor(v, ms) end

---Only in mehah.
---@param name string
function Thing:setShader(name) end

---Only in otcv8.
function Thing:show() end

---@class Tile: AttachableObject
Tile = Tile or {}

---@param thing Thing
---@param stackPos integer
function Tile:addThing(thing, stackPos) end

---Only in mehah and otcv8.
---@param distance integer
---@return boolean
function Tile:canShoot(distance) end

function Tile:clean() end

---@return string
function Tile:getClassName() end

---@return Creature[]
function Tile:getCreatures() end

---Only in edubart and otcv8.
---@return integer
function Tile:getDrawElevation() end

---Only in otcv8.
---@param id integer
---@return Effect?
function Tile:getEffect(id) end

---Only in otcv8.
---@return Effect[]
function Tile:getEffects() end

---Only in otcv8.
---@return integer
function Tile:getElevation() end

---@return integer
function Tile:getFlags() end

---@return Item?
function Tile:getGround() end

---@return Item[]
function Tile:getItems() end

---@return Position
function Tile:getPosition() end

---Only in mehah and otcv8.
---@return string
function Tile:getText() end

---@param stackPos integer
---@return Thing?
function Tile:getThing(stackPos) end

---@return integer
function Tile:getThingCount() end

---@param thing Thing
---@return integer
function Tile:getThingStackPos(thing) end

---@return Thing[]
function Tile:getThings() end

---Only in mehah and otcv8.
---@return integer
function Tile:getTimer() end

---@return Creature?
---@overload fun(self: Tile, checkAround?: boolean): Creature?
function Tile:getTopCreature() end

---Only in otcv8.
---@param offset Point
---@return Creature?
function Tile:getTopCreatureEx(offset) end

---@return Thing?
function Tile:getTopLookThing() end

---Only in otcv8.
---@param offset Point
---@return Thing?
function Tile:getTopLookThingEx(offset) end

---@return Thing?
function Tile:getTopMoveThing() end

---@return Thing?
function Tile:getTopMultiUseThing() end

---Only in otcv8.
---@param offset Point
---@return Thing?
function Tile:getTopMultiUseThingEx(offset) end

---@return Thing?
function Tile:getTopThing() end

---@return Thing?
function Tile:getTopUseThing() end

---Only in otcv8.
---@return UIWidget?
function Tile:getWidget() end

---Only in otcv8.
---@return boolean
function Tile:hasBlockingCreature() end

---Only in edubart and otcv8.
---@return boolean
function Tile:hasCreature() end

---Only in mehah.
---@return boolean
function Tile:hasCreatures() end

---Only in mehah and otcv8.
---@param elevation? integer
---@return boolean
function Tile:hasElevation(elevation) end

---@param flag integer
---@return boolean
function Tile:hasFlag(flag) end

---Only in mehah.
---@return boolean
function Tile:hasFloorChange() end

---Only in otcv8.
---@return boolean
function Tile:isBlocking() end

---Only in otcv8.
---@return boolean
function Tile:isBlockingProjectile() end

---@return boolean
function Tile:isClickable() end

---Only in mehah.
---@param firstFloor integer
---@param resetCache boolean
---@return boolean
function Tile:isCompletelyCovered(firstFloor, resetCache) end

---Only in mehah.
---@param firstFloor integer
---@return boolean
function Tile:isCovered(firstFloor) end

---@return boolean
function Tile:isEmpty() end

---@return boolean
function Tile:isFullGround() end

---@return boolean
function Tile:isFullyOpaque() end

---@return boolean
function Tile:isHouseTile() end

---@return boolean
function Tile:isLookPossible() end

---@return boolean
function Tile:isPathable() end

---@return boolean
function Tile:isSelected() end

---@param ignoreCreatures? boolean
---@return boolean
function Tile:isWalkable(ignoreCreatures) end

---@param color integer
function Tile:overwriteMinimapColor(color) end

---@param flag integer
function Tile:remFlag(flag) end

---@param thing Thing
---@return boolean
function Tile:removeThing(thing) end

---Only in otcv8.
function Tile:removeWidget() end

---@overload fun(self: Tile, selectType?: integer)
function Tile:select() end

---Only in mehah and otcv8.
---@param color Color|string
function Tile:setFill(color) end

---@param flag integer
function Tile:setFlag(flag) end

---@param flags integer
function Tile:setFlags(flags) end

---Only in mehah and otcv8.
---@param text string
---@param color Color|string
function Tile:setText(text, color) end

---Only in mehah and otcv8.
---@param time integer
---@param color Color|string
function Tile:setTimer(time, color) end

---Only in otcv8.
---@param widget UIWidget
function Tile:setWidget(widget) end

function Tile:unselect() end

---@class Container
Container = Container or {}

---@return integer
function Container:getCapacity() end

---@return string
function Container:getClassName() end

---@return Item?
function Container:getContainerItem() end

---@return integer
function Container:getFirstIndex() end

---@return integer
function Container:getId() end

---@param slot integer
---@return Item?
function Container:getItem(slot) end

---@return Item[]
function Container:getItems() end

---@return integer
function Container:getItemsCount() end

---@return string
function Container:getName() end

---@return integer
function Container:getSize() end

---@param slot integer
---@return Position
function Container:getSlotPosition(slot) end

---@return boolean
function Container:hasPages() end

---@return boolean
function Container:hasParent() end

---@return boolean
function Container:isClosed() end

---@return boolean
function Container:isUnlocked() end

---@class Item: Thing
Item = Item or {}

---@param i Item
function Item:addContainerItem(i) end

---@param i Item
---@param slot integer
function Item:addContainerItemIndexed(i, slot) end

function Item:clearContainerItems() end

---@return Item?
function Item:clone() end

---@param id integer
---@return Item?
---@overload fun(id: integer, countOrSubtype?: integer): Item?
function Item.create(id) end

---@param id integer
---@return Item?
function Item.createOtb(id) end

---@return integer
function Item:getActionId() end

---Only in mehah.
---@return integer
function Item:getCharges() end

---@return integer
function Item:getClothSlot() end

---@param slot integer
---@return Item?
function Item:getContainerItem(slot) end

---@return Item[]
function Item:getContainerItems() end

---@return integer
function Item:getCount() end

---Only in mehah and otcv8.
---@return integer
function Item:getCountOrSubType() end

---Only in otcv8.
---@param key integer
---@return integer
function Item:getCustomAttribute(key) end

---Only in mehah.
---@return integer
function Item:getCyclopediaType() end

---@return string
function Item:getDescription() end

---Only in mehah.
---@return integer
function Item:getDurationTime() end

---@return integer
function Item:getId() end

---Only in mehah.
---@return integer
function Item:getImbueSlots() end

---@return MarketData
function Item:getMarketData() end

---Only in mehah.
---@return integer
function Item:getMeanPrice() end

---Only in mehah.
---@return integer
function Item:getMinimumLevel() end

---@return string
function Item:getName() end

---Only in mehah.
---@return any[]
function Item:getNpcSaleData() end

---Only in mehah.
---@return integer
function Item:getProficiencyId() end

---Only in otcv8.
---@return integer
function Item:getQuickLootFlags() end

---Only in mehah.
---@return integer[]
function Item:getRestrictVocation() end

---@return integer
function Item:getServerId() end

---Only in otcv8.
---@return string
function Item:getShader() end

---@return integer
function Item:getSubType() end

---@return Position
function Item:getTeleportDestination() end

---@return string
function Item:getText() end

---Only in mehah.
---@return integer
function Item:getTier() end

---Only in mehah and otcv8.
---@return string
function Item:getTooltip() end

---@return integer
function Item:getUniqueId() end

---Only in mehah.
---@return integer
function Item:getWeaponType() end

---Only in mehah.
---@return boolean
function Item:hasClockExpire() end

---Only in mehah.
---@return boolean
function Item:hasExpire() end

---Only in mehah.
---@return boolean
function Item:hasExpireStop() end

---Only in mehah.
---@return boolean
function Item:hasWearOut() end

---Only in mehah.
---@return boolean
function Item:isDualWield() end

---@return boolean
function Item:isFluidContainer() end

---@return boolean
function Item:isItem() end

---@return boolean
function Item:isMarketable() end

---@return boolean
function Item:isStackable() end

---@param slot integer
function Item:removeContainerItem(slot) end

---@param actionId integer
function Item:setActionId(actionId) end

---@param count integer
function Item:setCount(count) end

---Only in otcv8.
---@param key integer
---@param value integer
function Item:setCustomAttribute(key, value) end

---@param desc string
function Item:setDescription(desc) end

---Only in otcv8.
---@param flags integer
function Item:setQuickLootFlags(flags) end

---Only in mehah and otcv8.
---@param name string
---@overload fun(self: Item, str: string)
function Item:setShader(name) end

---@param pos Position
function Item:setTeleportDestination(pos) end

---@param txt string
function Item:setText(txt) end

---Only in mehah.
---@param tier integer
function Item:setTier(tier) end

---Only in mehah and otcv8.
---@param str string
function Item:setTooltip(str) end

---@param uniqueId integer
function Item:setUniqueId(uniqueId) end

---@class Creature: Thing
Creature = Creature or {}

---Only in otcv8.
---@param widget UIWidget
function Creature:addBottomWidget(widget) end

---Only in otcv8.
---@param widget UIWidget
function Creature:addDirectionalWidget(widget) end

---Only in otcv8.
---@param widget UIWidget
function Creature:addTopWidget(widget) end

---Only in mehah.
---@param obj Paperdoll
function Creature:attachPaperdoll(obj) end

---@return boolean
function Creature:canBeSeen() end

---Only in mehah and otcv8.
---@param distance integer
---@return boolean
function Creature:canShoot(distance) end

---Only in otcv8.
function Creature:clearBottomWidgets() end

---Only in otcv8.
function Creature:clearDirectionalWidgets() end

---Only in mehah.
function Creature:clearPaperdolls() end

---Only in mehah and otcv8.
function Creature:clearText() end

---Only in otcv8.
function Creature:clearTitle() end

---Only in otcv8.
function Creature:clearTopWidgets() end

---Only in otcv8.
function Creature:clearWidgets() end

---@return Creature
function Creature.create() end

---Only in mehah.
---@param id integer
---@return boolean
function Creature:detachPaperdollById(id) end

---@return number
---@overload fun(self: Creature): integer
function Creature:getBaseSpeed() end

---Only in otcv8.
---@return UIWidget[]
function Creature:getBottomWidgets() end

---@return integer
function Creature:getDirection() end

---Only in otcv8.
---@return UIWidget[]
function Creature:getDirectionalWdigets() end

---@return integer
function Creature:getEmblem() end

---@return integer
---@overload fun(self: Creature): integer
function Creature:getHealthPercent() end

---@return integer
function Creature:getIcon() end

---Only in mehah.
---@return any[][]
function Creature:getIcons() end

---@return integer
function Creature:getId() end

---Only in otcv8.
---@return Point
function Creature:getInformationOffset() end

---Only in mehah and otcv8.
---@return integer
---@overload fun(self: Creature): integer
function Creature:getManaPercent() end

---Only in mehah.
---@return integer
function Creature:getMasterId() end

---@return string
function Creature:getName() end

---Only in mehah.
---@return string
function Creature:getNameShader() end

---@return Outfit
function Creature:getOutfit() end

---Only in mehah.
---@param id integer
---@return Paperdoll?
function Creature:getPaperdollById(id) end

---Only in mehah.
---@return Paperdoll[]
function Creature:getPaperdolls() end

---Only in otcv8.
---@param beforePrewalk? boolean
---@return Position
function Creature:getPrewalkingPosition(beforePrewalk) end

---Only in otcv8.
---@return integer
function Creature:getProgressBarPercent() end

---@return integer
function Creature:getShield() end

---@return integer
function Creature:getSkull() end

---@return integer
function Creature:getSpeed() end

---Only in mehah and otcv8.
---@return Color
function Creature:getStaticSquareColor() end

---@param ignoreDiagonal? boolean
---@param dir? integer
---@return integer
function Creature:getStepDuration(ignoreDiagonal, dir) end

---@return number
function Creature:getStepProgress() end

---@return number
---@overload fun(self: Creature): integer
function Creature:getStepTicksLeft() end

---Only in mehah and otcv8.
---@return string
function Creature:getText() end

---Only in mehah and otcv8.
---@return Color
function Creature:getTimedSquareColor() end

---Only in otcv8.
---@return string
function Creature:getTitle() end

---Only in otcv8.
---@return UIWidget[]
function Creature:getTopWidgets() end

---@return integer
function Creature:getType() end

---Only in mehah.
---@return boolean
function Creature:getTyping() end

---Only in mehah.
---@return integer
function Creature:getVocation() end

---Only in otcv8.
---@return integer
function Creature:getWalkDirection() end

---@return integer
function Creature:getWalkTicksElapsed() end

---Only in mehah.
---@return UIWidget?
function Creature:getWidgetInformation() end

function Creature:hideStaticSquare() end

---Only in mehah.
---@return boolean
function Creature:isCovered() end

---@return boolean
function Creature:isCreature() end

---@return boolean
function Creature:isDead() end

---Only in mehah.
---@return boolean
function Creature:isDisabledWalkAnimation() end

---Only in mehah.
---@return boolean
function Creature:isFullHealth() end

---@return boolean
function Creature:isInvisible() end

---@return boolean
function Creature:isRemoved() end

---Only in mehah and otcv8.
---@return boolean
function Creature:isStaticSquareVisible() end

---Only in mehah and otcv8.
---@return boolean
function Creature:isTimedSquareVisible() end

---@return boolean
function Creature:isWalking() end

---@param height integer
---@param duration integer
function Creature:jump(height, duration) end

---Only in otcv8.
---@param widget UIWidget
function Creature:removeBottomWidget(widget) end

---Only in otcv8.
---@param widget UIWidget
function Creature:removeDirectionalWidget(widget) end

---Only in otcv8.
---@param widget UIWidget
function Creature:removeTopWidget(widget) end

---Only in otcv8.
function Creature:resetInformationColor() end

---Only in mehah.
function Creature:sendTyping() end

---Only in otcv8.
---@param baseSpeed number
function Creature:setBaseSpeed(baseSpeed) end

---Only in mehah.
---@param minHeight integer
---@param height integer
---@param speed integer
function Creature:setBounce(minHeight, height, speed) end

---@param direction integer
function Creature:setDirection(direction) end

---Only in mehah.
---@param v boolean
function Creature:setDisableWalkAnimation(v) end

---Only in mehah.
---@param draw boolean
function Creature:setDrawOutfitColor(draw) end

---Only in otcv8.
---@param emblem integer
function Creature:setEmblem(emblem) end

---@param filename string
function Creature:setEmblemTexture(filename) end

---Only in otcv8.
---@param healthPercent integer
function Creature:setHealthPercent(healthPercent) end

---@param filename string
function Creature:setIconTexture(filename) end

---Only in mehah.
---@param filename string
---@param clip Rect
---@param count integer
function Creature:setIconsTexture(filename, clip, count) end

---Only in otcv8.
---@param color Color|string
function Creature:setInformationColor(color) end

---Only in otcv8.
---@param x integer
---@param y integer
function Creature:setInformationOffset(x, y) end

---Only in mehah and otcv8.
---@param value integer
function Creature:setManaPercent(value) end

---Only in mehah.
---@param name string
function Creature:setMountShader(name) end

---Only in otcv8.
---@param name string
function Creature:setName(name) end

---Only in mehah.
---@param name string
function Creature:setNameShader(name) end

---@param outfit Outfit
---@overload fun(self: Creature, outfit: Outfit, fireEvent?: boolean)
function Creature:setOutfit(outfit) end

---Only in edubart and otcv8.
---@param color Color|string
---@param duration integer
function Creature:setOutfitColor(color, duration) end

---Only in otcv8.
---@param duration integer
---@param ltr boolean
function Creature:setProgressBar(duration, ltr) end

---Only in otcv8.
---@param shield integer
function Creature:setShield(shield) end

---@param filename string
---@param blink boolean
function Creature:setShieldTexture(filename, blink) end

---Only in otcv8.
---@param skull integer
function Creature:setSkull(skull) end

---@param filename string
function Creature:setSkullTexture(filename) end

---Only in otcv8.
---@param speed integer
function Creature:setSpeed(speed) end

---Only in mehah.
---@param v integer
function Creature:setStaticWalking(v) end

---Only in mehah and otcv8.
---@param text string
---@param color Color|string
function Creature:setText(text, color) end

---Only in otcv8.
---@param title string
---@param font string
---@param color Color|string
function Creature:setTitle(title, font, color) end

---@param filename string
function Creature:setTypeTexture(filename) end

---Only in mehah.
---@param typing boolean
function Creature:setTyping(typing) end

---Only in mehah.
---@param filename string
function Creature:setTypingIconTexture(filename) end

---Only in mehah.
---@param vocation integer
function Creature:setVocation(vocation) end

---Only in mehah.
---@param info UIWidget
function Creature:setWidgetInformation(info) end

---@param color Color|string
function Creature:showStaticSquare(color) end

---@class Player: Creature
Player = Player or {}

---@return Player
function Player.create() end

---@return boolean
function Player:isPlayer() end

---@class LocalPlayer: Player
LocalPlayer = LocalPlayer or {}

---@param destination Position
---@return boolean
---@overload fun(self: LocalPlayer, destination: Position, retry?: boolean): boolean
function LocalPlayer:autoWalk(destination) end

---@param direction integer
---@return boolean
---@overload fun(self: LocalPlayer, ignoreLock?: boolean): boolean
---@overload fun(self: LocalPlayer, direction: integer, ignoreLock?: boolean): boolean
function LocalPlayer:canWalk(direction) end

---Only in otcv8.
---@return string
function LocalPlayer:dumpWalkMatrix() end

---Only in otcv8.
function LocalPlayer:finishServerWalking() end

---Only in mehah.
---@return integer
function LocalPlayer:getBaseCapacity() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getBaseMagicLevel() end

---@return integer
function LocalPlayer:getBlessings() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getExperience() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getFreeCapacity() end

---Only in mehah.
---@return integer
function LocalPlayer:getHarmony() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getHealth() end

---Only in mehah.
---@param itemId integer
---@param tier integer
---@return integer
function LocalPlayer:getInventoryCount(itemId, tier) end

---@param inventory integer
---@return Item?
function LocalPlayer:getInventoryItem(inventory) end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getLevel() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getLevelPercent() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getMagicLevel() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getMagicLevelPercent() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getMana() end

---Only in mehah.
---@return integer
function LocalPlayer:getManaShield() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getMaxHealth() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getMaxMana() end

---Only in mehah.
---@return integer
function LocalPlayer:getMaxManaShield() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getOfflineTrainingTime() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getRegenerationTime() end

---Only in mehah.
---@param type integer
---@return integer
function LocalPlayer:getResourceBalance(type) end

---@param skill integer
---@return integer
function LocalPlayer:getSkillBaseLevel(skill) end

---@param skill integer
---@return integer
function LocalPlayer:getSkillLevel(skill) end

---@param skill integer
---@return integer
function LocalPlayer:getSkillLevelPercent(skill) end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getSoul() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getStamina() end

---@return integer
function LocalPlayer:getStates() end

---Only in mehah.
---@return integer
function LocalPlayer:getStoreExpBoostTime() end

---@return number
---@overload fun(self: LocalPlayer): integer
function LocalPlayer:getTotalCapacity() end

---Only in mehah.
---@return integer
function LocalPlayer:getTotalMoney() end

---@return integer
function LocalPlayer:getVocation() end

---Only in mehah.
---@param itemId integer
---@param tier integer
---@return boolean
function LocalPlayer:hasEquippedItemId(itemId, tier) end

---@param pos Position
---@return boolean
function LocalPlayer:hasSight(pos) end

---@return boolean
function LocalPlayer:isAutoWalking() end

---@return boolean
function LocalPlayer:isKnown() end

---@return boolean
function LocalPlayer:isLocalPlayer() end

---@return boolean
function LocalPlayer:isPreWalking() end

---@return boolean
function LocalPlayer:isPremium() end

---Only in mehah.
---@return boolean
function LocalPlayer:isSerene() end

---@return boolean
function LocalPlayer:isServerWalking() end

---Only in mehah.
---@return boolean
function LocalPlayer:isSupplyStashAvailable() end

---Only in mehah and otcv8.
---@return boolean
function LocalPlayer:isWalkLocked() end

---@param millis? integer
function LocalPlayer:lockWalk(millis) end

---Only in mehah and otcv8.
---@param direction integer
function LocalPlayer:preWalk(direction) end

---Only in otcv8.
---@param skill integer
---@param baseLevel integer
function LocalPlayer:setBaseSkill(skill, baseLevel) end

---@param experience number
---@overload fun(self: LocalPlayer, experience: integer)
function LocalPlayer:setExperience(experience) end

---@param freeCapacity number
---@overload fun(self: LocalPlayer, freeCapacity: integer)
function LocalPlayer:setFreeCapacity(freeCapacity) end

---@param health number
---@param maxHealth number
---@overload fun(self: LocalPlayer, health: integer, maxHealth: integer)
function LocalPlayer:setHealth(health, maxHealth) end

---@param inventory integer
---@param item Item
function LocalPlayer:setInventoryItem(inventory, item) end

---@param known boolean
function LocalPlayer:setKnown(known) end

---@param level number
---@param levelPercent number
---@overload fun(self: LocalPlayer, level: integer, levelPercent: integer)
function LocalPlayer:setLevel(level, levelPercent) end

---@param magicLevel number
---@param magicLevelPercent number
---@overload fun(self: LocalPlayer, magicLevel: integer, magicLevelPercent: integer)
function LocalPlayer:setMagicLevel(magicLevel, magicLevelPercent) end

---@param mana number
---@param maxMana number
---@overload fun(self: LocalPlayer, mana: integer, maxMana: integer)
function LocalPlayer:setMana(mana, maxMana) end

---Only in mehah.
---@param manaShield integer
---@param maxManaShield integer
function LocalPlayer:setManaShield(manaShield, maxManaShield) end

---Only in mehah.
---@param type integer
---@param value integer
function LocalPlayer:setResourceBalance(type, value) end

---@param skill integer
---@param level integer
---@param levelPercent integer
---@overload fun(self: LocalPlayer, skillId: integer, level: integer, levelPercent: integer)
function LocalPlayer:setSkill(skill, level, levelPercent) end

---@param soul number
---@overload fun(self: LocalPlayer, soul: integer)
function LocalPlayer:setSoul(soul) end

---@param stamina number
---@overload fun(self: LocalPlayer, stamina: integer)
function LocalPlayer:setStamina(stamina) end

---@param states integer
function LocalPlayer:setStates(states) end

---@param totalCapacity number
---@overload fun(self: LocalPlayer, totalCapacity: integer)
function LocalPlayer:setTotalCapacity(totalCapacity) end

---Only in otcv8.
function LocalPlayer:startServerWalking() end

function LocalPlayer:stopAutoWalk() end

function LocalPlayer:unlockWalk() end

---@class Monster: Creature
Monster = Monster or {}

---@return Monster
function Monster.create() end

---@class Npc: Creature
Npc = Npc or {}

---@return Npc
function Npc.create() end

---@class AnimatedText: Thing
AnimatedText = AnimatedText or {}

---Only in mehah and otcv8.
---@return Color
function AnimatedText:getColor() end

---Only in mehah and otcv8.
---@return Point
function AnimatedText:getOffset() end

---Only in mehah and otcv8.
---@return string
function AnimatedText:getText() end

---@class AttachableObject
AttachableObject = AttachableObject or {}

---Only in mehah.
---@param obj AttachedEffect
function AttachableObject:attachEffect(obj) end

---Only in mehah.
---@param name string
function AttachableObject:attachParticleEffect(name) end

---Only in mehah.
---@param widget UIWidget
function AttachableObject:attachWidget(widget) end

---Only in mehah.
---@param ignoreLuaEvent? boolean
function AttachableObject:clearAttachedEffects(ignoreLuaEvent) end

---Only in mehah.
function AttachableObject:clearAttachedParticlesEffect() end

---Only in mehah.
---@param obj AttachedEffect
---@return boolean
function AttachableObject:detachEffect(obj) end

---Only in mehah.
---@param id integer
---@return boolean
function AttachableObject:detachEffectById(id) end

---Only in mehah.
---@param name string
---@return boolean
function AttachableObject:detachParticleEffectByName(name) end

---Only in mehah.
---@param widget UIWidget
---@return boolean
function AttachableObject:detachWidget(widget) end

---Only in mehah.
---@param id string
---@return boolean
function AttachableObject:detachWidgetById(id) end

---Only in mehah.
---@param id integer
---@return AttachedEffect?
function AttachableObject:getAttachedEffectById(id) end

---Only in mehah.
---@return AttachedEffect[]
function AttachableObject:getAttachedEffects() end

---Only in mehah.
---@param id string
---@return UIWidget?
function AttachableObject:getAttachedWidgetById(id) end

---Only in mehah.
---@return UIWidget[]
function AttachableObject:getAttachedWidgets() end

---@class AttachedEffect
AttachedEffect = AttachedEffect or {}

---Only in mehah.
---@param e AttachedEffect
function AttachedEffect:attachEffect(e) end

---Only in mehah.
---@return boolean
function AttachedEffect:canDrawOnUI() end

---Only in mehah.
---@return AttachedEffect?
function AttachedEffect:clone() end

---Only in mehah.
---@param thingId integer
---@param category integer
---@return AttachedEffect?
function AttachedEffect.create(thingId, category) end

---Only in mehah.
---@return integer
function AttachedEffect:getDirection() end

---Only in mehah.
---@return integer
function AttachedEffect:getDuration() end

---Only in mehah.
---@return integer
function AttachedEffect:getId() end

---Only in mehah.
---@return number
function AttachedEffect:getSpeed() end

---Only in mehah.
---@return boolean
function AttachedEffect:isFollowingOwner() end

---Only in mehah.
---@return boolean
function AttachedEffect:isPermanent() end

---Only in mehah.
---@param fromPosition Position
---@param toPosition Position
function AttachedEffect:move(fromPosition, toPosition) end

---Only in mehah.
---@param minHeight integer
---@param height integer
---@param speed integer
function AttachedEffect:setBounce(minHeight, height, speed) end

---Only in mehah.
---@param canDraw boolean
function AttachedEffect:setCanDrawOnUI(canDraw) end

---Only in mehah.
---@param direction integer
---@param x integer
---@param y integer
---@param onTop? boolean
function AttachedEffect:setDirOffset(direction, x, y, onTop) end

---Only in mehah.
---@param dir integer
function AttachedEffect:setDirection(dir) end

---Only in mehah.
---@param v boolean
function AttachedEffect:setDisableWalkAnimation(v) end

---Only in mehah.
---@param drawOrder integer
function AttachedEffect:setDrawOrder(drawOrder) end

---Only in mehah.
---@param v integer
function AttachedEffect:setDuration(v) end

---Only in mehah.
---@param start integer
---@param end_ integer
---@param speed integer
function AttachedEffect:setFade(start, end_, speed) end

---Only in mehah.
---@param v boolean
function AttachedEffect:setFollowOwner(v) end

---Only in mehah.
---@param v boolean
function AttachedEffect:setHideOwner(v) end

---Only in mehah.
---@param light Light
function AttachedEffect:setLight(light) end

---Only in mehah.
---@param v integer
function AttachedEffect:setLoop(v) end

---Only in mehah.
---@param x integer
---@param y integer
function AttachedEffect:setOffset(x, y) end

---Only in mehah.
---@param onTop boolean
function AttachedEffect:setOnTop(onTop) end

---Only in mehah.
---@param direction integer
---@param onTop boolean
function AttachedEffect:setOnTopByDir(direction, onTop) end

---Only in mehah.
---@param opacity number
function AttachedEffect:setOpacity(opacity) end

---Only in mehah.
---@param permanent boolean
function AttachedEffect:setPermanent(permanent) end

---Only in mehah.
---@param minHeight integer
---@param height integer
---@param speed integer
function AttachedEffect:setPulse(minHeight, height, speed) end

---Only in mehah.
---@param name string
function AttachedEffect:setShader(name) end

---Only in mehah.
---@param s Size
function AttachedEffect:setSize(s) end

---Only in mehah.
---@param speed number
function AttachedEffect:setSpeed(speed) end

---Only in mehah.
---@param v boolean
function AttachedEffect:setTransform(v) end

---@class CombinedSoundSource: SoundSource
CombinedSoundSource = CombinedSoundSource or {}

---@class Config
Config = Config or {}

---@class Connection
Connection = Connection or {}

---@return integer
function Connection:getIp() end

---@class CreatureType
CreatureType = CreatureType or {}

---@return Creature?
function CreatureType:cast() end

---@return integer
function CreatureType.create() end

---@return string
function CreatureType:getName() end

---@return Outfit
function CreatureType:getOutfit() end

---@return integer
function CreatureType:getSpawnTime() end

---@param name string
function CreatureType:setName(name) end

---@param o Outfit
function CreatureType:setOutfit(o) end

---@param spawnTime integer
function CreatureType:setSpawnTime(spawnTime) end

---@class Device
---@field os? integer
---@field type? integer

---@class Effect: Thing
Effect = Effect or {}

---@return Effect
function Effect.create() end

---Only in mehah.
---@return boolean
function Effect:isPermanent() end

---@param id integer
function Effect:setId(id) end

---Only in mehah.
---@param permanent boolean
function Effect:setPermanent(permanent) end

---@class Event
Event = Event or {}

---@class House
House = House or {}

---@param door Item
function House:addDoor(door) end

---@return House
function House.create() end

---@return Position
function House:getEntry() end

---@return integer
function House:getId() end

---@return string
function House:getName() end

---@return integer
function House:getRent() end

---@return integer
function House:getSize() end

---@param pos Position
---@return Tile?
function House:getTile(pos) end

---@return integer
function House:getTownId() end

---@param door Item
function House:removeDoor(door) end

---@param doorId integer
function House:removeDoorById(doorId) end

---@param p Position
function House:setEntry(p) end

---@param hId integer
function House:setId(hId) end

---@param name string
function House:setName(name) end

---@param r integer
function House:setRent(r) end

---@param s integer
function House:setSize(s) end

---@param tile Tile
function House:setTile(tile) end

---@param tid integer
function House:setTownId(tid) end

---@class InputMessage
InputMessage = InputMessage or {}

---@return InputMessage
function InputMessage.create() end

---@param size integer
---@return boolean
function InputMessage:decryptRsa(size) end

---@return boolean
function InputMessage:eof() end

---@return string
function InputMessage:getBuffer() end

---@return integer
function InputMessage:getMessageSize() end

---@return integer
function InputMessage:getReadSize() end

---@return string
function InputMessage:getString() end

---@return integer
function InputMessage:getU16() end

---@return integer
function InputMessage:getU32() end

---@return integer
function InputMessage:getU64() end

---@return integer
function InputMessage:getU8() end

---@return integer
function InputMessage:getUnreadSize() end

---@return integer
function InputMessage:peekU16() end

---@return integer
function InputMessage:peekU32() end

---@return integer
function InputMessage:peekU64() end

---@return integer
function InputMessage:peekU8() end

---@param buffer string
function InputMessage:setBuffer(buffer) end

---@param bytes integer
function InputMessage:skipBytes(bytes) end

---@class ItemType
ItemType = ItemType or {}

---@return integer
function ItemType:getClientId() end

---@return integer
function ItemType:getServerId() end

---@return boolean
function ItemType:isWritable() end

---@class Light
---@field color integer
---@field intensity integer

---@class LoginHttp
LoginHttp = LoginHttp or {}

---Only in mehah.
---@return LoginHttp
function LoginHttp.create() end

---Only in mehah.
---@param host string
---@param path string
---@param port integer
---@param email string
---@param password string
---@param request_id integer
---@param httpLogin boolean
---@param token string
function LoginHttp:httpLogin(host, path, port, email, password, request_id, httpLogin, token) end

---@class MarketData
---@field category integer
---@field name string
---@field requiredLevel integer
---@field restrictVocation integer
---@field showAs integer
---@field tradeAs integer

---@class Missile: Thing
Missile = Missile or {}

---@return Missile
function Missile.create() end

---Only in otcv8.
---@return Position
function Missile:getDestination() end

---@return integer
function Missile:getId() end

---Only in otcv8.
---@return Position
function Missile:getSource() end

---@param id integer
function Missile:setId(id) end

---@param fromPosition Position
---@param toPosition Position
function Missile:setPath(fromPosition, toPosition) end

---@class Module
Module = Module or {}

---@class Outfit
---@field addons integer
---@field auxType integer
---@field body integer
---@field feet integer
---@field head integer
---@field legs integer
---@field mount integer
---@field type integer
---@field auras? integer
---@field effects? integer
---@field familiar? integer
---@field shaders? string
---@field wings? integer
---@field aura? integer
---@field healthBar? integer
---@field manaBar? integer
---@field shader? string

---@class OutputMessage
OutputMessage = OutputMessage or {}

---Only in mehah.
---@param buffer string
function OutputMessage:addBytes(buffer) end

---@param bytes integer
---@param byte? integer
function OutputMessage:addPaddingBytes(bytes, byte) end

---Only in edubart.
---@param buffer string
function OutputMessage:addRawString(buffer) end

---@param buffer string
function OutputMessage:addString(buffer) end

---@param value integer
function OutputMessage:addU16(value) end

---@param value integer
function OutputMessage:addU32(value) end

---@param value integer
function OutputMessage:addU64(value) end

---@param value integer
function OutputMessage:addU8(value) end

---@return OutputMessage
function OutputMessage.create() end

function OutputMessage:encryptRsa() end

---@return string
function OutputMessage:getBuffer() end

---@return integer
function OutputMessage:getMessageSize() end

---@return integer
function OutputMessage:getWritePos() end

function OutputMessage:reset() end

---@param buffer string
function OutputMessage:setBuffer(buffer) end

---@param messageSize integer
function OutputMessage:setMessageSize(messageSize) end

---@param writePos integer
function OutputMessage:setWritePos(writePos) end

---@class PainterShaderProgram
PainterShaderProgram = PainterShaderProgram or {}

---@param file string
function PainterShaderProgram:addMultiTexture(file) end

---@class Paperdoll
Paperdoll = Paperdoll or {}

---Only in mehah.
---@return boolean
function Paperdoll:canDrawOnUI() end

---Only in mehah.
---@return Paperdoll?
function Paperdoll:clone() end

---Only in mehah.
---@return integer
function Paperdoll:getBodyColor() end

---Only in mehah.
---@return integer
function Paperdoll:getFeetColor() end

---Only in mehah.
---@return integer
function Paperdoll:getHeadColor() end

---Only in mehah.
---@return integer
function Paperdoll:getId() end

---Only in mehah.
---@return integer
function Paperdoll:getLegsColor() end

---Only in mehah.
---@return number
function Paperdoll:getSpeed() end

---Only in mehah.
---@param addon integer
---@return integer
function Paperdoll:hasAddon(addon) end

---Only in mehah.
---@param addon integer
function Paperdoll:removeAddon(addon) end

---Only in mehah.
function Paperdoll:reset() end

---Only in mehah.
---@param addon integer
function Paperdoll:setAddon(addon) end

---Only in mehah.
---@param addons integer
function Paperdoll:setAddons(addons) end

---Only in mehah.
---@param c integer
function Paperdoll:setBodyColor(c) end

---Only in mehah.
---@param canDraw boolean
function Paperdoll:setCanDrawOnUI(canDraw) end

---Only in mehah.
---@param c integer
function Paperdoll:setColor(c) end

---Only in mehah.
---@param outfit Outfit
function Paperdoll:setColorByOutfit(outfit) end

---Only in mehah.
---@param direction integer
---@param x integer
---@param y integer
---@param onTop? boolean
function Paperdoll:setDirOffset(direction, x, y, onTop) end

---Only in mehah.
---@param c integer
function Paperdoll:setFeetColor(c) end

---Only in mehah.
---@param c integer
function Paperdoll:setHeadColor(c) end

---Only in mehah.
---@param c integer
function Paperdoll:setLegsColor(c) end

---Only in mehah.
---@param direction integer
---@param x integer
---@param y integer
---@param onTop? boolean
function Paperdoll:setMountDirOffset(direction, x, y, onTop) end

---Only in mehah.
---@param x integer
---@param y integer
function Paperdoll:setMountOffset(x, y) end

---Only in mehah.
---@param direction integer
---@param onTop boolean
function Paperdoll:setMountOnTopByDir(direction, onTop) end

---Only in mehah.
---@param x integer
---@param y integer
function Paperdoll:setOffset(x, y) end

---Only in mehah.
---@param onTop boolean
function Paperdoll:setOnTop(onTop) end

---Only in mehah.
---@param direction integer
---@param onTop boolean
function Paperdoll:setOnTopByDir(direction, onTop) end

---Only in mehah.
---@param s boolean
function Paperdoll:setOnlyAddon(s) end

---Only in mehah.
---@param opacity number
function Paperdoll:setOpacity(opacity) end

---Only in mehah.
---@param priority integer
function Paperdoll:setPriority(priority) end

---Only in mehah.
---@param name string
function Paperdoll:setShader(name) end

---Only in mehah.
---@param b boolean
function Paperdoll:setShowOnMount(b) end

---Only in mehah.
---@param s number
function Paperdoll:setSizeFactor(s) end

---Only in mehah.
---@param speed number
function Paperdoll:setSpeed(speed) end

---Only in mehah.
---@param b boolean
function Paperdoll:setUseMountPattern(b) end

---@class ParticleEffectType
ParticleEffectType = ParticleEffectType or {}

---Only in edubart and mehah.
---@return ParticleEffectType
function ParticleEffectType.create() end

---Only in edubart and mehah.
---@return string
function ParticleEffectType:getDescription() end

---Only in edubart and mehah.
---@return string
function ParticleEffectType:getName() end

---@class Position
---@field x integer
---@field y integer
---@field z integer

---@class Protocol
Protocol = Protocol or {}

---@param host string
---@param port integer
function Protocol:connect(host, port) end

---@return Protocol
function Protocol.create() end

function Protocol:disconnect() end

---Only in otcv8.
function Protocol:enableBigPackets() end

function Protocol:enableChecksum() end

function Protocol:enableXteaEncryption() end

---Only in mehah.
function Protocol:enabledSequencedPackets() end

function Protocol:generateXteaKey() end

---@return Connection?
---@overload fun(self: Protocol): WebConnection?
function Protocol:getConnection() end

---@return integer[]
function Protocol:getXteaKey() end

---@return boolean
function Protocol:isConnected() end

---@return boolean
function Protocol:isConnecting() end

function Protocol:recv() end

---@param outputMessage OutputMessage
---@overload fun(self: Protocol, outputMessage: OutputMessage, raw?: boolean)
---@overload fun(self: Protocol, outputMessage: OutputMessage, rawPacket?: boolean)
function Protocol:send(outputMessage) end

---@param connection Connection
---@overload fun(self: Protocol, connection: WebConnection)
function Protocol:setConnection(connection) end

---@param a integer
---@param b integer
---@param c integer
---@param d integer
function Protocol:setXteaKey(a, b, c, d) end

---@class ProtocolGame: Protocol
ProtocolGame = ProtocolGame or {}

---Only in edubart and otcv8.
---@param msg OutputMessage
---@param position Position
function ProtocolGame:addPosition(msg, position) end

---@return ProtocolGame
function ProtocolGame.create() end

---Only in edubart and otcv8.
---@param msg InputMessage
---@param type? integer
---@return Creature?
function ProtocolGame:getCreature(msg, type) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@param id? integer
---@return Item?
---@overload fun(self: ProtocolGame, msg: InputMessage, id?: integer, hasDescription?: boolean): Item?
function ProtocolGame:getItem(msg, id) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@return Outfit
---@overload fun(self: ProtocolGame, msg: InputMessage, ignoreMount?: boolean): Outfit
function ProtocolGame:getOutfit(msg) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@return Position
function ProtocolGame:getPosition(msg) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@return Thing?
function ProtocolGame:getThing(msg) end

---Only in edubart and otcv8.
---@param accountName string
---@param accountPassword string
---@param host string
---@param port integer
---@param characterName string
---@param authenticatorToken string
---@param sessionKey string
---@overload fun(self: ProtocolGame, accountName: string, accountPassword: string, host: string, port: integer, characterName: string, authenticatorToken: string, sessionKey: string, worldName: string)
function ProtocolGame:login(accountName, accountPassword, host, port, characterName, authenticatorToken, sessionKey) end

---@param opcode integer
---@param buffer string
function ProtocolGame:sendExtendedOpcode(opcode, buffer) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@param x integer
---@param y integer
---@param z integer
---@param width integer
---@param height integer
---@param offset integer
---@param skip integer
---@return integer
function ProtocolGame:setFloorDescription(msg, x, y, z, width, height, offset, skip) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@param x integer
---@param y integer
---@param z integer
---@param width integer
---@param height integer
function ProtocolGame:setMapDescription(msg, x, y, z, width, height) end

---Only in edubart and otcv8.
---@param msg InputMessage
---@param position Position
---@return integer
function ProtocolGame:setTileDescription(msg, position) end

---@class ProtocolHttp
ProtocolHttp = ProtocolHttp or {}

---Only in edubart.
---@param host string
---@param port integer
function ProtocolHttp:connect(host, port) end

---Only in edubart.
---@return ProtocolHttp
function ProtocolHttp.create() end

---Only in edubart.
function ProtocolHttp:disconnect() end

---Only in edubart.
function ProtocolHttp:recv() end

---Only in edubart.
---@param message string
function ProtocolHttp:send(message) end

---@class RaceType
---@field boss? boolean
---@field category? integer
---@field hasCategory? boolean
---@field name? string
---@field outfit? Outfit
---@field raceId? integer

---@class ScheduledEvent: Event
ScheduledEvent = ScheduledEvent or {}

---@return boolean
function ScheduledEvent:nextCycle() end

---@class Server
Server = Server or {}

function Server:acceptNext() end

function Server:close() end

---@param port integer
---@return Server?
function Server.create(port) end

---@return boolean
---@overload fun(self: Server): boolean
function Server:isOpen() end

---@class ShaderProgram
ShaderProgram = ShaderProgram or {}

---@class SoundChannel
SoundChannel = SoundChannel or {}

function SoundChannel:disable() end

function SoundChannel:enable() end

---@param filename string
---@param fadetime? number
---@param gain? number
---@overload fun(self: SoundChannel, filename: string, fadetime?: number, gain?: number, pitch?: number)
function SoundChannel:enqueue(filename, fadetime, gain) end

---@return number
---@overload fun(self: SoundChannel): number
function SoundChannel:getGain() end

---@return integer
function SoundChannel:getId() end

---@return boolean
---@overload fun(self: SoundChannel): boolean
function SoundChannel:isEnabled() end

---@param filename string
---@param fadetime? number
---@param gain? number
---@return SoundSource?
---@overload fun(self: SoundChannel, filename: string, fadetime?: number, gain?: number, pitch?: number): SoundSource?
function SoundChannel:play(filename, fadetime, gain) end

---@param enable boolean
function SoundChannel:setEnabled(enable) end

---@param gain number
function SoundChannel:setGain(gain) end

---@param fadetime? number
function SoundChannel:stop(fadetime) end

---@class SoundEffect
SoundEffect = SoundEffect or {}

---Only in mehah.
---@param presetName string
function SoundEffect:setPreset(presetName) end

---@class SoundSource
SoundSource = SoundSource or {}

---Only in mehah.
---@return SoundSource
function SoundSource.create() end

---Only in mehah.
---@return boolean
function SoundSource:isPlaying() end

---Only in mehah.
function SoundSource:play() end

---Only in mehah.
function SoundSource:removeEffect() end

---Only in mehah.
---@param soundEffect SoundEffect
function SoundSource:setEffect(soundEffect) end

---Only in mehah.
---@param state integer
---@param fadeTime number
function SoundSource:setFading(state, fadeTime) end

---Only in mehah.
---@param gain number
function SoundSource:setGain(gain) end

---Only in mehah.
---@param looping boolean
function SoundSource:setLooping(looping) end

---Only in mehah.
---@param name string
function SoundSource:setName(name) end

---Only in mehah.
---@param pos Point
function SoundSource:setPosition(pos) end

---Only in mehah.
---@param distance number
function SoundSource:setReferenceDistance(distance) end

---Only in mehah.
---@param relative boolean
function SoundSource:setRelative(relative) end

---Only in mehah.
---@param velocity Point
function SoundSource:setVelocity(velocity) end

---Only in mehah.
function SoundSource:stop() end

---@class Spawn
Spawn = Spawn or {}

---@param placePos Position
---@param cType integer
function Spawn:addCreature(placePos, cType) end

---@return Spawn
function Spawn.create() end

---@return Position
function Spawn:getCenterPos() end

---@return integer[]
function Spawn:getCreatures() end

---@return integer
function Spawn:getRadius() end

---@param pos Position
function Spawn:removeCreature(pos) end

---@param pos Position
function Spawn:setCenterPos(pos) end

---@param r integer
function Spawn:setRadius(r) end

---@class StaticText: Thing
StaticText = StaticText or {}

---Only in otcv8.
---@param name string
---@param mode integer
---@param texts string[]
---@return boolean
function StaticText:addColoredMessage(name, mode, texts) end

---@param name string
---@param mode integer
---@param text string
---@return boolean
function StaticText:addMessage(name, mode, text) end

---@return StaticText
function StaticText.create() end

---@return Color
function StaticText:getColor() end

---Only in otcv8.
---@return string
function StaticText:getText() end

---@param color Color|string
function StaticText:setColor(color) end

---@param fontName string
function StaticText:setFont(fontName) end

---@param text string
function StaticText:setText(text) end

---@class StreamSoundSource: SoundSource
StreamSoundSource = StreamSoundSource or {}

---@class ThingType
ThingType = ThingType or {}

---@return boolean
function ThingType:blockProjectile() end

---@return ThingType
function ThingType.create() end

---@param fileName string
function ThingType:exportImage(fileName) end

---@return integer
function ThingType:getAnimationPhases() end

---@return integer
function ThingType:getCategory() end

---Only in mehah.
---@return integer
function ThingType:getClassification() end

---@return integer
function ThingType:getClothSlot() end

---Only in mehah.
---@return integer
function ThingType:getCyclopediaType() end

---Only in mehah.
---@return integer
function ThingType:getDefaultAction() end

---Only in mehah.
---@return string
function ThingType:getDescription() end

---@return Point
function ThingType:getDisplacement() end

---@return integer
function ThingType:getDisplacementX() end

---@return integer
function ThingType:getDisplacementY() end

---@return integer
function ThingType:getElevation() end

---Only in edubart and otcv8.
---@param layer? integer
---@param xPattern? integer
---@param yPattern? integer
---@param zPattern? integer
---@param animationPhase? integer
---@return integer
function ThingType:getExactSize(layer, xPattern, yPattern, zPattern, animationPhase) end

---@return integer
function ThingType:getGroundSpeed() end

---@return integer
function ThingType:getHeight() end

---@return integer
function ThingType:getId() end

---Only in mehah.
---@return integer
function ThingType:getImbueSlots() end

---@return integer
function ThingType:getLayers() end

---@return integer
function ThingType:getLensHelp() end

---@return Light
function ThingType:getLight() end

---@return MarketData
function ThingType:getMarketData() end

---@return integer
function ThingType:getMaxTextLength() end

---Only in mehah.
---@return integer
function ThingType:getMeanPrice() end

---@return integer
function ThingType:getMinimapColor() end

---Only in mehah.
---@return integer
function ThingType:getMinimumLevel() end

---Only in mehah.
---@return string
function ThingType:getName() end

---Only in mehah.
---@return any[]
function ThingType:getNpcSaleData() end

---@return integer
function ThingType:getNumPatternX() end

---@return integer
function ThingType:getNumPatternY() end

---@return integer
function ThingType:getNumPatternZ() end

---Only in mehah.
---@return integer
function ThingType:getProficiencyId() end

---@return integer
function ThingType:getRealSize() end

---Only in mehah.
---@return integer[]
function ThingType:getRestrictVocation() end

---@return Size
function ThingType:getSize() end

---Only in mehah.
---@return integer
function ThingType:getSkillWheelGemQualityId() end

---Only in mehah.
---@return integer
function ThingType:getSkillWheelGemVocationId() end

---@return integer[]
function ThingType:getSprites() end

---Only in mehah.
---@return integer
function ThingType:getWeaponType() end

---@return integer
function ThingType:getWidth() end

---@param attr integer
---@return boolean
function ThingType:hasAttribute(attr) end

---Only in mehah.
---@return boolean
function ThingType:hasClockExpire() end

---@return boolean
function ThingType:hasDisplacement() end

---@return boolean
function ThingType:hasElevation() end

---Only in mehah.
---@return boolean
function ThingType:hasExpire() end

---Only in mehah.
---@return boolean
function ThingType:hasExpireStop() end

---Only in mehah.
---@return boolean
function ThingType:hasFloorChange() end

---@return boolean
function ThingType:hasLensHelp() end

---@return boolean
function ThingType:hasLight() end

---@return boolean
function ThingType:hasMiniMapColor() end

---Only in mehah.
---@return boolean
function ThingType:hasSkillWheelGem() end

---Only in mehah.
---@return boolean
function ThingType:hasWearOut() end

---Only in mehah.
---@return boolean
function ThingType:isAmmo() end

---@return boolean
function ThingType:isAnimateAlways() end

---@return boolean
function ThingType:isChargeable() end

---@return boolean
function ThingType:isCloth() end

---@return boolean
function ThingType:isContainer() end

---@return boolean
function ThingType:isDontHide() end

---Only in mehah.
---@return boolean
function ThingType:isDualWield() end

---@return boolean
function ThingType:isFluidContainer() end

---@return boolean
function ThingType:isForceUse() end

---@return boolean
function ThingType:isFullGround() end

---@return boolean
function ThingType:isGround() end

---@return boolean
function ThingType:isGroundBorder() end

---@return boolean
function ThingType:isHangable() end

---@return boolean
function ThingType:isHookEast() end

---@return boolean
function ThingType:isHookSouth() end

---@return boolean
function ThingType:isIgnoreLook() end

---@return boolean
function ThingType:isLyingCorpse() end

---@return boolean
function ThingType:isMarketable() end

---@return boolean
function ThingType:isMultiUse() end

---@return boolean
function ThingType:isNotMoveable() end

---@return boolean
function ThingType:isNotPathable() end

---@return boolean
function ThingType:isNotWalkable() end

---@return boolean
function ThingType:isOnBottom() end

---@return boolean
function ThingType:isOnTop() end

---@return boolean
function ThingType:isPickupable() end

---Only in mehah.
---@return boolean
function ThingType:isPodium() end

---@return boolean
function ThingType:isRotateable() end

---@return boolean
function ThingType:isSplash() end

---@return boolean
function ThingType:isStackable() end

---@return boolean
function ThingType:isTopEffect() end

---@return boolean
function ThingType:isTranslucent() end

---@return boolean
function ThingType:isUnwrapable() end

---@return boolean
function ThingType:isUsable() end

---@return boolean
function ThingType:isWrapable() end

---@return boolean
function ThingType:isWritable() end

---@return boolean
function ThingType:isWritableOnce() end

---@param var boolean
function ThingType:setPathable(var) end

---@class Town
Town = Town or {}

---@return Town
function Town.create() end

---@return integer
function Town:getId() end

---@return string
function Town:getName() end

---@return Position
function Town:getPos() end

---@return Position
function Town:getTemplePos() end

---@param tid integer
function Town:setId(tid) end

---@param name string
function Town:setName(name) end

---@param pos Position
function Town:setPos(pos) end

---@param pos Position
function Town:setTemplePos(pos) end

---@class UIAnchorLayout: UILayout
UIAnchorLayout = UIAnchorLayout or {}

---@class UIBoxLayout: UILayout
UIBoxLayout = UIBoxLayout or {}

---@class UICreature: UIWidget
UICreature = UICreature or {}

---@return UICreature
function UICreature.create() end

---@return Creature?
function UICreature:getCreature() end

---Only in mehah.
---@return integer
function UICreature:getCreatureSize() end

---Only in mehah and otcv8.
---@return integer
function UICreature:getDirection() end

---Only in otcv8.
---@return Outfit
function UICreature:getOutfit() end

---Only in otcv8.
---@return number
function UICreature:getScale() end

---Only in otcv8.
---@return boolean
function UICreature:isAnimating() end

---Only in mehah.
---@return boolean
function UICreature:isCentered() end

---Only in edubart and otcv8.
---@return boolean
function UICreature:isFixedCreatureSize() end

---Only in otcv8.
---@param value boolean
function UICreature:setAnimate(value) end

---Only in otcv8.
---@param value boolean
function UICreature:setAutoRotating(value) end

---Only in mehah and otcv8.
---@param v boolean
---@overload fun(self: UICreature, value: boolean)
function UICreature:setCenter(v) end

---@param creature Creature
function UICreature:setCreature(creature) end

---Only in mehah.
---@param size integer
function UICreature:setCreatureSize(size) end

---Only in mehah and otcv8.
---@param dir integer
---@overload fun(self: UICreature, direction: integer)
function UICreature:setDirection(dir) end

---Only in edubart and otcv8.
---@param fixed boolean
function UICreature:setFixedCreatureSize(fixed) end

---Only in otcv8.
---@param value boolean
function UICreature:setOldScaling(value) end

---@param outfit Outfit
function UICreature:setOutfit(outfit) end

---Only in otcv8.
---@param scale number
function UICreature:setScale(scale) end

---@class UIEffect: UIWidget
UIEffect = UIEffect or {}

---Only in mehah.
function UIEffect:clearEffect() end

---Only in mehah.
---@return UIEffect
function UIEffect.create() end

---Only in mehah.
---@return Effect?
function UIEffect:getEffect() end

---Only in mehah.
---@return integer
function UIEffect:getEffectId() end

---Only in mehah.
---@return boolean
function UIEffect:isEffectVisible() end

---Only in mehah.
---@return boolean
function UIEffect:isVirtual() end

---Only in mehah.
---@param effect Effect
function UIEffect:setEffect(effect) end

---Only in mehah.
---@param id integer
function UIEffect:setEffectId(id) end

---Only in mehah.
---@param visible boolean
function UIEffect:setEffectVisible(visible) end

---Only in mehah.
---@param virt boolean
function UIEffect:setVirtual(virt) end

---@class UIFlexBox: UILayout
UIFlexBox = UIFlexBox or {}

---@class UIGraph: UIWidget
UIGraph = UIGraph or {}

---Only in mehah and otcv8.
---@param index integer
---@param value integer
---@param ignoreSmallValues? boolean
---@overload fun(self: UIGraph, value: integer, ignoreSmallValues?: boolean)
function UIGraph:addValue(index, value, ignoreSmallValues) end

---Only in mehah and otcv8.
function UIGraph:clear() end

---Only in mehah and otcv8.
---@return UIGraph
function UIGraph.create() end

---Only in mehah and otcv8.
---@return integer
function UIGraph:createGraph() end

---Only in mehah and otcv8.
---@return integer
function UIGraph:getGraphsCount() end

---Only in mehah and otcv8.
---@param capacity integer
function UIGraph:setCapacity(capacity) end

---Only in mehah and otcv8.
---@param index integer
---@param visible boolean
function UIGraph:setGraphVisible(index, visible) end

---Only in mehah and otcv8.
---@param index integer
---@param color Color|string
function UIGraph:setInfoLineColor(index, color) end

---Only in mehah and otcv8.
---@param index integer
---@param text string
function UIGraph:setInfoText(index, text) end

---Only in mehah and otcv8.
---@param index integer
---@param color Color|string
function UIGraph:setLineColor(index, color) end

---Only in mehah and otcv8.
---@param index integer
---@param width integer
---@overload fun(self: UIGraph, width: integer)
function UIGraph:setLineWidth(index, width) end

---Only in mehah.
---@param value boolean
function UIGraph:setShowInfo(value) end

---Only in mehah and otcv8.
---@param value boolean
function UIGraph:setShowLabels(value) end

---Only in mehah and otcv8.
---@param index integer
---@param color Color|string
function UIGraph:setTextBackground(index, color) end

---Only in mehah and otcv8.
---@param title string
function UIGraph:setTitle(title) end

---@class UIGrid: UIWidget
UIGrid = UIGrid or {}

---Only in otcv8.
---@return UIGrid
function UIGrid.create() end

---Only in otcv8.
---@return Size
function UIGrid:getCellSize() end

---Only in otcv8.
---@return Color
function UIGrid:getGridColor() end

---Only in otcv8.
---@return integer
function UIGrid:getGridWidth() end

---Only in otcv8.
---@param size Size
function UIGrid:setCellSize(size) end

---Only in otcv8.
---@param color Color|string
function UIGrid:setGridColor(color) end

---Only in otcv8.
---@param width integer
function UIGrid:setGridWidth(width) end

---@class UIGridLayout: UILayout
UIGridLayout = UIGridLayout or {}

---@class UIHorizontalLayout: UIBoxLayout
UIHorizontalLayout = UIHorizontalLayout or {}

---@class UIItem: UIWidget
UIItem = UIItem or {}

function UIItem:clearItem() end

---@return UIItem
function UIItem.create() end

---Only in mehah.
---@return integer
function UIItem:getFlipDirection() end

---@return Item?
function UIItem:getItem() end

---@return integer
function UIItem:getItemCount() end

---Only in mehah and otcv8.
---@return integer
function UIItem:getItemCountOrSubType() end

---@return integer
function UIItem:getItemId() end

---@return integer
function UIItem:getItemSubType() end

---@return boolean
---@overload fun(self: UIItem): boolean
function UIItem:isItemVisible() end

---@return boolean
function UIItem:isVirtual() end

---Only in mehah.
---@param count integer
function UIItem:setDisplayCount(count) end

---Only in mehah.
---@param direction integer
function UIItem:setFlipDirection(direction) end

---@param item Item
function UIItem:setItem(item) end

---Only in otcv8.
---@param color Color|string
function UIItem:setItemColor(color) end

---@param count integer
function UIItem:setItemCount(count) end

---@param id integer
function UIItem:setItemId(id) end

---Only in otcv8.
---@param str string
function UIItem:setItemShader(str) end

---@param subType integer
function UIItem:setItemSubType(subType) end

---@param visible boolean
function UIItem:setItemVisible(visible) end

---Only in mehah.
---@param value boolean
function UIItem:setShowCharges(value) end

---Only in mehah and otcv8.
---@param value boolean
function UIItem:setShowCount(value) end

---Only in otcv8.
---@param value boolean
function UIItem:setShowCountAlways(value) end

---Only in mehah.
---@param value boolean
function UIItem:setShowDuration(value) end

---@param virt boolean
function UIItem:setVirtual(virt) end

---@class UILayout
UILayout = UILayout or {}

---@param parentWidget UIWidget
function UILayout:setParent(parentWidget) end

---@class UIMap: UIWidget
UIMap = UIMap or {}

---Only in mehah.
function UIMap:clearTiles() end

---@return UIMap
function UIMap.create() end

---@param drawPane integer
function UIMap:drawSelf(drawPane) end

---@param creature Creature
function UIMap:followCreature(creature) end

---@return Position
function UIMap:getCameraPosition() end

---Only in edubart and otcv8.
---@return integer
function UIMap:getDrawFlags() end

---Only in mehah.
---@return integer
function UIMap:getFloorViewMode() end

---@return Creature?
function UIMap:getFollowingCreature() end

---Only in edubart.
---@return PainterShaderProgram?
function UIMap:getMapShader() end

---@return integer
function UIMap:getMaxZoomIn() end

---@return integer
function UIMap:getMaxZoomOut() end

---@return number
function UIMap:getMinimumAmbientLight() end

---Only in mehah.
---@return PainterShaderProgram?
function UIMap:getNextShader() end

---@param mousePos Point
---@return Position
function UIMap:getPosition(mousePos) end

---Only in otcv8.
---@param mousePos Point
---@return Point
function UIMap:getPositionOffset(mousePos) end

---Only in mehah and otcv8.
---@return PainterShaderProgram?
---@overload fun(self: UIMap): string
function UIMap:getShader() end

---Only in mehah.
---@param multiFloor? boolean
---@return Creature[]
function UIMap:getSightSpectators(multiFloor) end

---Only in mehah.
---@param multiFloor? boolean
---@return Creature[]
function UIMap:getSpectators(multiFloor) end

---@param mousePos Point
---@return Tile?
function UIMap:getTile(mousePos) end

---Only in edubart.
---@return integer
function UIMap:getViewMode() end

---@return Size
function UIMap:getVisibleDimension() end

---@return integer
function UIMap:getZoom() end

---Only in edubart and otcv8.
---@return boolean
function UIMap:isAnimating() end

---Only in edubart.
---@return boolean
function UIMap:isAutoViewModeEnabled() end

---@return boolean
function UIMap:isDrawingHealthBars() end

---Only in otcv8.
---@return boolean
function UIMap:isDrawingHealthBarsOnTop() end

---@return boolean
function UIMap:isDrawingLights() end

---@return boolean
function UIMap:isDrawingManaBar() end

---@return boolean
function UIMap:isDrawingNames() end

---Only in edubart and otcv8.
---@return boolean
function UIMap:isDrawingTexts() end

---Only in mehah.
---@param pos Position
---@return boolean
function UIMap:isInRange(pos) end

---@return boolean
function UIMap:isKeepAspectRatioEnabled() end

---@return boolean
function UIMap:isLimitVisibleRangeEnabled() end

---Only in mehah.
---@return boolean
function UIMap:isLimitedVisibleDimension() end

---Only in edubart and otcv8.
---@return boolean
function UIMap:isMultifloor() end

---Only in mehah.
---@return boolean
function UIMap:isSwitchingShader() end

---@param floor integer
function UIMap:lockVisibleFloor(floor) end

---@param x integer
---@param y integer
function UIMap:movePixels(x, y) end

---Only in edubart.
---@param add boolean
function UIMap:setAddLightMethod(add) end

---Only in edubart and otcv8.
---@param enable boolean
function UIMap:setAnimated(enable) end

---Only in mehah.
---@param mode integer
function UIMap:setAntiAliasingMode(mode) end

---Only in edubart.
---@param enable boolean
function UIMap:setAutoViewMode(enable) end

---@param pos Position
function UIMap:setCameraPosition(pos) end

---Only in otcv8.
---@param type string
function UIMap:setCrosshair(type) end

---Only in mehah.
---@param texturePath string
function UIMap:setCrosshairTexture(texturePath) end

---Only in mehah.
---@param enable boolean
function UIMap:setCursorAnimations(enable) end

---Only in edubart and otcv8.
---@param drawFlags integer
function UIMap:setDrawFlags(drawFlags) end

---Only in mehah.
---@param enable boolean
function UIMap:setDrawHarmony(enable) end

---@param enable boolean
function UIMap:setDrawHealthBars(enable) end

---Only in otcv8.
---@param enable boolean
function UIMap:setDrawHealthBarsOnTop(enable) end

---Only in mehah.
---@param enable boolean
function UIMap:setDrawHighlightTarget(enable) end

---@param enable boolean
function UIMap:setDrawLights(enable) end

---@param enable boolean
function UIMap:setDrawManaBar(enable) end

---@param enable boolean
function UIMap:setDrawNames(enable) end

---Only in otcv8.
---@param enable boolean
function UIMap:setDrawPlayerBars(enable) end

---Only in edubart and otcv8.
---@param enable boolean
function UIMap:setDrawTexts(enable) end

---Only in mehah.
---@param force boolean
function UIMap:setDrawViewportEdge(force) end

---Only in mehah and otcv8.
---@param v integer
---@overload fun(self: UIMap, value: integer)
function UIMap:setFloorFading(v) end

---Only in mehah.
---@param viewMode integer
function UIMap:setFloorViewMode(viewMode) end

---@param enable boolean
function UIMap:setKeepAspectRatio(enable) end

---Only in mehah.
---@param enable boolean
function UIMap:setLimitVisibleDimension(enable) end

---@param limitVisibleRange boolean
function UIMap:setLimitVisibleRange(limitVisibleRange) end

---Only in edubart.
---@param shader PainterShaderProgram
---@param fadeout number
---@param fadein number
function UIMap:setMapShader(shader, fadeout, fadein) end

---@param maxZoomIn integer
function UIMap:setMaxZoomIn(maxZoomIn) end

---@param maxZoomOut integer
function UIMap:setMaxZoomOut(maxZoomOut) end

---@param intensity number
function UIMap:setMinimumAmbientLight(intensity) end

---Only in edubart and otcv8.
---@param enable boolean
function UIMap:setMultifloor(enable) end

---Only in mehah and otcv8.
---@param arg1 string
---@param arg2 number
---@param arg3 number
---@overload fun(self: UIMap, shader: string)
function UIMap:setShader(arg1, arg2, arg3) end

---Only in mehah.
---@param intensity number
function UIMap:setShadowFloorIntensity(intensity) end

---Only in edubart.
---@param viewMode integer
function UIMap:setViewMode(viewMode) end

---@param visibleDimension Size
function UIMap:setVisibleDimension(visibleDimension) end

---@param zoom integer
---@return boolean
function UIMap:setZoom(zoom) end

function UIMap:unlockVisibleFloor() end

---@return boolean
function UIMap:zoomIn() end

---@return boolean
function UIMap:zoomOut() end

---@class UIMapAnchorLayout: UIAnchorLayout
UIMapAnchorLayout = UIMapAnchorLayout or {}

---@class UIMinimap: UIWidget
UIMinimap = UIMinimap or {}

---@param anchoredWidget UIWidget
---@param anchoredEdge integer
---@param hookedPosition Position
---@param hookedEdge integer
function UIMinimap:anchorPosition(anchoredWidget, anchoredEdge, hookedPosition, hookedEdge) end

---@param anchoredWidget UIWidget
---@param hookedPosition Position
function UIMinimap:centerInPosition(anchoredWidget, hookedPosition) end

---@return UIMinimap
function UIMinimap.create() end

---@param anchoredWidget UIWidget
---@param hookedPosition Position
function UIMinimap:fillPosition(anchoredWidget, hookedPosition) end

---@return boolean
function UIMinimap:floorDown() end

---@return boolean
function UIMinimap:floorUp() end

---@return Position
function UIMinimap:getCameraPosition() end

---Only in mehah.
---@return number
function UIMinimap:getFloorSeparatorOpacity() end

---@return integer
---@overload fun(self: UIMinimap): integer
function UIMinimap:getMaxZoom() end

---@return integer
---@overload fun(self: UIMinimap): integer
function UIMinimap:getMinZoom() end

---@return number
---@overload fun(self: UIMinimap): number
function UIMinimap:getScale() end

---@param pos Position
---@return Point
function UIMinimap:getTilePoint(pos) end

---@param mousePos Point
---@return Position
function UIMinimap:getTilePosition(mousePos) end

---@param pos Position
---@return Rect
function UIMinimap:getTileRect(pos) end

---@return integer
function UIMinimap:getZoom() end

---Only in mehah.
---@return boolean
function UIMinimap:isSatelliteMode() end

---Only in mehah.
---@return boolean
function UIMinimap:isUseStaticMinimap() end

---@param pos Position
function UIMinimap:setCameraPosition(pos) end

---Only in mehah.
---@param opacity number
function UIMinimap:setFloorSeparatorOpacity(opacity) end

---@param maxZoom integer
function UIMinimap:setMaxZoom(maxZoom) end

---@param minZoom integer
function UIMinimap:setMixZoom(minZoom) end

---Only in mehah.
---@param enabled boolean
function UIMinimap:setSatelliteMode(enabled) end

---Only in mehah.
---@param enabled boolean
function UIMinimap:setUseStaticMinimap(enabled) end

---@param zoom integer
---@return boolean
function UIMinimap:setZoom(zoom) end

---@return boolean
function UIMinimap:zoomIn() end

---@return boolean
function UIMinimap:zoomOut() end

---@class UIMissile: UIWidget
UIMissile = UIMissile or {}

---Only in mehah.
function UIMissile:clearMissile() end

---Only in mehah.
---@return UIMissile
function UIMissile.create() end

---Only in mehah.
---@return integer
function UIMissile:getDirection() end

---Only in mehah.
---@return Missile?
function UIMissile:getMissile() end

---Only in mehah.
---@return integer
function UIMissile:getMissileId() end

---Only in mehah.
---@return boolean
function UIMissile:isMissileVisible() end

---Only in mehah.
---@return boolean
function UIMissile:isVirtual() end

---Only in mehah.
---@param dir integer
function UIMissile:setDirection(dir) end

---Only in mehah.
---@param missile Missile
function UIMissile:setMissile(missile) end

---Only in mehah.
---@param id integer
function UIMissile:setMissileId(id) end

---Only in mehah.
---@param visible boolean
function UIMissile:setMissileVisible(visible) end

---Only in mehah.
---@param virt boolean
function UIMissile:setVirtual(virt) end

---@class UIParticles: UIWidget
UIParticles = UIParticles or {}

---Only in edubart and mehah.
---@param name string
function UIParticles:addEffect(name) end

---Only in mehah.
function UIParticles:clearEffects() end

---Only in edubart and mehah.
---@return UIParticles
function UIParticles.create() end

---Only in mehah.
---@param name string
function UIParticles:setEffect(name) end

---@class UIProgressRect: UIWidget
UIProgressRect = UIProgressRect or {}

---@return UIProgressRect
function UIProgressRect.create() end

---Only in mehah.
---@return integer
function UIProgressRect:getDuration() end

---@return number
function UIProgressRect:getPercent() end

---Only in mehah.
---@return integer
function UIProgressRect:getTimeElapsed() end

---Only in mehah.
---@param duration integer
function UIProgressRect:setDuration(duration) end

---@param percent number
function UIProgressRect:setPercent(percent) end

---Only in mehah.
---@param showProgress boolean
function UIProgressRect:showProgress(showProgress) end

---Only in mehah.
---@param showTime boolean
function UIProgressRect:showTime(showTime) end

---Only in mehah.
function UIProgressRect:start() end

---Only in mehah.
function UIProgressRect:stop() end

---@class UIQrCode: UIWidget
UIQrCode = UIQrCode or {}

---Only in mehah.
---@return UIQrCode
function UIQrCode.create() end

---Only in mehah.
---@return string
function UIQrCode:getCode() end

---Only in mehah.
---@return integer
function UIQrCode:getCodeBorder() end

---Only in mehah.
---@param code string
---@param border integer
function UIQrCode:setCode(code, border) end

---Only in mehah.
---@param border integer
function UIQrCode:setCodeBorder(border) end

---@class UISprite: UIWidget
UISprite = UISprite or {}

function UISprite:clearSprite() end

---@return UISprite
function UISprite.create() end

---@return integer
function UISprite:getSpriteId() end

---@return boolean
function UISprite:hasSprite() end

---@param color Color|string
function UISprite:setSpriteColor(color) end

---@param id integer
function UISprite:setSpriteId(id) end

---@class UITextEdit: UIWidget
UITextEdit = UITextEdit or {}

---@class UIVerticalLayout: UIBoxLayout
UIVerticalLayout = UIVerticalLayout or {}

---@class UIWidget
UIWidget = UIWidget or {}

---Only in mehah.
function UIWidget:disableUpdateTemporarily() end

---Only in otcv8.
---@return integer
function UIWidget:getUseCount() end

---Only in mehah.
---@return boolean
function UIWidget:hasShader() end

---Only in otcv8.
---@return boolean
function UIWidget:isAutoDraw() end

---Only in mehah.
---@return boolean
function UIWidget:isFirstOnStyle() end

---Only in mehah.
---@param order integer
function UIWidget:setBackgroundDrawOrder(order) end

---Only in mehah.
---@param order integer
function UIWidget:setBorderDrawOrder(order) end

---Only in otcv8.
---@param cursor string
function UIWidget:setCursor(cursor) end

---Only in mehah.
---@param order integer
function UIWidget:setIconDrawOrder(order) end

---Only in mehah.
---@param order integer
function UIWidget:setImageDrawOrder(order) end

---Only in otcv8.
---@param code string
---@param border integer
function UIWidget:setQRCode(code, border) end

---Only in mehah.
---@param name string
function UIWidget:setShader(name) end

---Only in mehah.
---@param order integer
function UIWidget:setTextDrawOrder(order) end

---Only in mehah.
---@param id string
function UIWidget:setWidgetId(id) end

---@class UnjustifiedPoints
---@field killsDay integer
---@field killsDayRemaining integer
---@field killsMonth integer
---@field killsMonthRemaining integer
---@field killsWeek integer
---@field killsWeekRemaining integer
---@field skullTime integer

---@class WebConnection
WebConnection = WebConnection or {}

---Only in mehah.
---@return integer
function WebConnection:getIp() end

---@param fromPos Position
---@param toPos Position
---@return number
function getAngleFromPos(fromPos, toPos) end

---@param fromPos Position
---@param toPos Position
---@return integer
function getDirectionFromPos(fromPos, toPos) end

---@param color integer
---@return Color
function getOutfitColor(color) end

---@param v integer
---@return string
function iptostring(v) end

---@param a integer
---@param b integer
---@return integer[]
function listSubnetAddresses(a, b) end

---@param v string
---@return integer
function stringtoip(v) end

---@class g_adaptiveRenderer
g_adaptiveRenderer = g_adaptiveRenderer or {}

---Only in otcv8.
---@return string
function g_adaptiveRenderer.getDebugInfo() end

---Only in otcv8.
---@return integer
function g_adaptiveRenderer.getLevel() end

---Only in otcv8.
---@param value integer
function g_adaptiveRenderer.setLevel(value) end

---@class g_app
g_app = g_app or {}

---Only in mehah and otcv8.
---@param file string
---@overload fun(fileName: string)
function g_app.doMapScreenshot(file) end

---Only in mehah and otcv8.
---@param file string
function g_app.doScreenshot(file) end

---Only in mehah.
---@param optimize boolean
function g_app.forceEffectOptimization(optimize) end

---Only in otcv8.
---@return string
function g_app.getAuthor() end

---Only in edubart.
---@return integer
function g_app.getBackgroundPaneMaxFps() end

---@return string
function g_app.getBuildArch() end

---@return string
function g_app.getBuildCommit() end

---@return string
function g_app.getBuildCompiler() end

---@return string
function g_app.getBuildDate() end

---@return string
function g_app.getBuildRevision() end

---@return string
---@overload fun(): string
function g_app.getBuildType() end

---Only in edubart.
---@return integer
function g_app.getForegroundPaneMaxFps() end

---Only in mehah and otcv8.
---@return integer
---@overload fun(): integer
function g_app.getMaxFps() end

---@return string
function g_app.getStartupOptions() end

---Only in mehah.
---@return integer
function g_app.getTargetFps() end

---Only in mehah.
---@return boolean
function g_app.isDrawingTexts() end

---Only in mehah.
---@return boolean
function g_app.isEncrypted() end

---@return boolean
function g_app.isOnInputEvent() end

---Only in mehah.
---@return boolean
function g_app.isScaled() end

---Only in mehah.
---@param optimize boolean
function g_app.optimize(optimize) end

---Only in mehah.
function g_app.resetTargetFps() end

---Only in otcv8.
---@param value number
function g_app.scale(value) end

---Only in otcv8.
function g_app.scaleDown() end

---Only in otcv8.
function g_app.scaleUp() end

---Only in mehah.
---@param v number
function g_app.setAnimatedTextScale(v) end

---Only in edubart.
---@param maxFps integer
function g_app.setBackgroundPaneMaxFps(maxFps) end

---Only in mehah.
---@param v number
function g_app.setCreatureInformationScale(v) end

---Only in mehah.
---@param draw boolean
function g_app.setDrawEffectOnTop(draw) end

---Only in mehah.
---@param v boolean
function g_app.setDrawTexts(v) end

---Only in edubart.
---@param maxFps integer
function g_app.setForegroundPaneMaxFps(maxFps) end

---Only in mehah.
---@param v number
function g_app.setHUDScale(v) end

---Only in mehah.
---@param v boolean
function g_app.setLoadingAsyncTexture(v) end

---Only in mehah and otcv8.
---@param maxFps integer
function g_app.setMaxFps(maxFps) end

---Only in mehah.
---@param name string
function g_app.setOrganizationName(name) end

---Only in otcv8.
---@param value boolean
function g_app.setSmooth(value) end

---Only in mehah.
---@param v number
function g_app.setStaticTextScale(v) end

---Only in mehah.
---@param targetFps integer
function g_app.setTargetFps(targetFps) end

---@class g_atlas
g_atlas = g_atlas or {}

---Only in mehah and otcv8.
---@return string
function g_atlas.getStats() end

---@class g_attachedEffects
g_attachedEffects = g_attachedEffects or {}

---Only in mehah.
function g_attachedEffects.clear() end

---Only in mehah.
---@param id integer
---@return AttachedEffect?
function g_attachedEffects.getById(id) end

---Only in mehah.
---@param id integer
---@param name string
---@param path string
---@param smooth boolean
---@return AttachedEffect?
function g_attachedEffects.registerByImage(id, name, path, smooth) end

---Only in mehah.
---@param id integer
---@param name string
---@param thingId integer
---@param category integer
---@return AttachedEffect?
function g_attachedEffects.registerByThing(id, name, thingId, category) end

---Only in mehah.
---@param id integer
function g_attachedEffects.remove(id) end

---@class g_client
g_client = g_client or {}

---Only in mehah.
---@param v number
function g_client.setBossAreaCreatureEffectAlpha(v) end

---Only in mehah.
---@param v number
function g_client.setCreatureSpellEffectAlpha(v) end

---Only in mehah.
---@param v number
function g_client.setEffectAlpha(v) end

---Only in mehah.
---@param v number
function g_client.setMissileAlpha(v) end

---Only in mehah.
---@param v number
function g_client.setOtherPlayerSpellEffectAlpha(v) end

---Only in mehah.
---@param v number
function g_client.setOwnSpellEffectAlpha(v) end

---@class g_clock
g_clock = g_clock or {}

---@class g_configs
g_configs = g_configs or {}

---@class g_creatures
g_creatures = g_creatures or {}

---@param centerPos Position
---@param radius integer
---@return Spawn?
function g_creatures.addSpawn(centerPos, radius) end

function g_creatures.clear() end

function g_creatures.clearSpawns() end

---@param spawn Spawn
function g_creatures.deleteSpawn(spawn) end

---@param look integer
---@return integer?
function g_creatures.getCreatureByLook(look) end

---@param name string
---@return integer?
function g_creatures.getCreatureByName(name) end

---@return integer[]
function g_creatures.getCreatures() end

---@param centerPos Position
---@return Spawn?
function g_creatures.getSpawn(centerPos) end

---@param pos Position
---@return Spawn?
function g_creatures.getSpawnForPlacePos(pos) end

---@return Spawn[]
function g_creatures.getSpawns() end

---@return boolean
function g_creatures.isLoaded() end

---@return boolean
function g_creatures.isSpawnLoaded() end

---@param file string
function g_creatures.loadMonsters(file) end

---@param folder string
function g_creatures.loadNpcs(folder) end

---@param file string
function g_creatures.loadSingleCreature(file) end

---@param fileName string
function g_creatures.loadSpawns(fileName) end

---@param fileName string
function g_creatures.saveSpawns(fileName) end

---@class g_crypt
g_crypt = g_crypt or {}

---Only in otcv8.
---@return boolean
function g_crypt.rsaCheckKey() end

---Only in otcv8.
---@param bits integer
---@param e integer
function g_crypt.rsaGenerateKey(bits, e) end

---@return integer
function g_crypt.rsaGetSize() end

---@param p string
---@param q string
---@param d string
function g_crypt.rsaSetPrivateKey(p, q, d) end

---@param n string
---@param e string
function g_crypt.rsaSetPublicKey(n, e) end

---@class g_dispatcher
g_dispatcher = g_dispatcher or {}

---@class g_extras
g_extras = g_extras or {}

---Only in otcv8.
---@param key string
---@return boolean
function g_extras.get(key) end

---Only in otcv8.
---@return string[]
function g_extras.getAll() end

---Only in otcv8.
---@param key string
---@return string
function g_extras.getDescription(key) end

---Only in otcv8.
---@param key string
---@param value boolean
function g_extras.set(key, value) end

---@class g_fonts
g_fonts = g_fonts or {}

---@class g_game
g_game = g_game or {}

---Only in mehah.
---@param runeId integer
---@param action integer
---@param raceId integer
function g_game.BuyCharmRune(runeId, action, raceId) end

---Only in mehah.
---@param timestamp integer
---@param counter integer
---@param amount integer
function g_game.acceptMarketOffer(timestamp, counter, amount) end

function g_game.acceptTrade() end

---@param name string
function g_game.addVip(name) end

---@param dialog integer
---@param button integer
---@param choice integer
function g_game.answerModalDialog(dialog, button, choice) end

---Only in mehah and otcv8.
---@param slot integer
---@param imbuementId integer
---@param protectionCharm boolean
function g_game.applyImbuement(slot, imbuementId, protectionCharm) end

---@param creature Creature
---@overload fun(creature: Creature, cancel?: boolean)
function g_game.attack(creature) end

---@param dirs integer[]
---@overload fun(dirs: integer[], startPos: Position)
function g_game.autoWalk(dirs) end

---Only in mehah.
---@param actionType integer
---@param slot integer
---@param raceId integer
function g_game.bountyPreferredAction(actionType, slot, raceId) end

---Only in mehah.
---@param pathIndex integer
function g_game.bountyTalismanUpgrade(pathIndex) end

---Only in mehah.
---@param actionType integer
---@param value? integer
function g_game.bountyTaskAction(actionType, value) end

---@param position Position
function g_game.browseField(position) end

---Only in mehah.
---@param browseId integer
---@param browseType integer
---@param tier? integer
function g_game.browseMarket(browseId, browseType, tier) end

---@param item Item
---@param amount integer
---@param ignoreCapacity boolean
---@param buyWithBackpack boolean
function g_game.buyItem(item, amount, ignoreCapacity, buyWithBackpack) end

---@param offerId integer
---@param productType integer
---@param name? string
---@overload fun(offerId: integer, action: integer, name: string, type: integer, location: string)
function g_game.buyStoreOffer(offerId, productType, name) end

---Only in mehah.
---@return boolean
function g_game.canExivaOptions() end

---Only in edubart and otcv8.
---@return boolean
function g_game.canPerformGameAction() end

---@return boolean
function g_game.canReportBugs() end

function g_game.cancelAttack() end

function g_game.cancelAttackAndFollow() end

function g_game.cancelFollow() end

function g_game.cancelLogin() end

---Only in mehah.
---@param timestamp integer
---@param counter integer
function g_game.cancelMarketOffer(timestamp, counter) end

function g_game.cancelRuleViolation() end

---@param xrange integer
---@param yrange integer
function g_game.changeMapAwareRange(xrange, yrange) end

---@param outfit Outfit
function g_game.changeOutfit(outfit) end

---Only in edubart and otcv8.
---@return boolean
function g_game.checkBotProtection() end

---Only in mehah and otcv8.
---@param slot integer
function g_game.clearImbuement(slot) end

---@param container Container
function g_game.close(container) end

---Only in mehah and otcv8.
function g_game.closeImbuingWindow() end

function g_game.closeNpcChannel() end

function g_game.closeNpcTrade() end

---@param reporter string
function g_game.closeRuleViolation(reporter) end

---Only in mehah.
---@param type integer
---@param itemId integer
---@param itemTier integer
---@param amount integer
---@param price integer
---@param anonymous integer
function g_game.createMarketOffer(type, itemId, itemTier, amount, price, anonymous) end

---Only in edubart.
---@param direction integer
---@return boolean
function g_game.dashWalk(direction) end

---@param a string
---@param b string
---@param c string
---@param d string
function g_game.debugReport(a, b, c, d) end

---@param feature integer
function g_game.disableFeature(feature) end

---@param id integer
---@param doorId integer
---@param text string
function g_game.editList(id, doorId, text) end

---@param id integer
---@param text string
function g_game.editText(id, text) end

---@param playerId integer
---@param description string
---@param iconId integer
---@param notifyLogin boolean
---@overload fun(playerId: integer, description: string, iconId: integer, notifyLogin: boolean, groupID?: integer[])
function g_game.editVip(playerId, description, iconId, notifyLogin) end

---Only in mehah.
---@param action integer
---@param groupId integer
---@param groupName string
function g_game.editVipGroups(action, groupId, groupName) end

---@param feature integer
function g_game.enableFeature(feature) end

---Only in mehah and otcv8.
---@param value boolean
function g_game.enableTileThingLuaCallback(value) end

---@param item Item
function g_game.equipItem(item) end

---Only in mehah and otcv8.
---@param itemId integer
---@param tier integer
---@overload fun(itemId: integer, subType: integer)
function g_game.equipItemId(itemId, tier) end

---@param name string
function g_game.excludeFromOwnChannel(name) end

---@param itemId integer
---@param subType integer
---@return Item?
---@overload fun(itemId: integer, subType: integer, tier: integer): Item?
function g_game.findItemInContainers(itemId, subType) end

---@param creature Creature
function g_game.follow(creature) end

function g_game.forceLogout() end

---Only in edubart and mehah.
---@param direction integer
function g_game.forceWalk(direction) end

---Only in mehah.
---@param actionType integer
---@param convergence? boolean
---@param firstItemid? integer
---@param firstItemTier? integer
---@param secondItemId? integer
---@param improveChance? boolean
---@param tierLoss? boolean
function g_game.forgeRequest(actionType, convergence, firstItemid, firstItemTier, secondItemId, improveChance, tierLoss) end

---Only in mehah.
---@param actionType integer
---@param param integer
---@param pos integer
function g_game.gemAction(actionType, param, pos) end

---@return Creature?
function g_game.getAttackingCreature() end

---@return integer
function g_game.getChaseMode() end

---@return integer
function g_game.getClientVersion() end

---@param index integer
---@return Container?
function g_game.getContainer(index) end

---@return table<integer, Container>
function g_game.getContainers() end

---Only in otcv8.
---@return integer
function g_game.getCustomProtocolVersion() end

---@param feature integer
---@return boolean
function g_game.getFeature(feature) end

---@return integer
function g_game.getFightMode() end

---@return Creature?
function g_game.getFollowingCreature() end

---@return integer[]
function g_game.getGMActions() end

---Only in edubart and otcv8.
---@return integer
function g_game.getLastWalkDir() end

---Only in otcv8.
---@return integer
function g_game.getMaxPreWalkingSteps() end

---@return integer
function g_game.getOpenPvpSituations() end

---@return integer
function g_game.getOs() end

---@return integer
function g_game.getPVPMode() end

---@return integer
---@overload fun(): integer
function g_game.getPing() end

---@return integer
function g_game.getProtocolVersion() end

---Only in mehah and otcv8.
---@return integer
function g_game.getRecivedPacketsCount() end

---Only in mehah and otcv8.
---@return integer
function g_game.getRecivedPacketsSize() end

---@return integer
---@overload fun(): integer
function g_game.getServerBeat() end

---Only in otcv8.
---@return integer
function g_game.getTibiaCoins() end

---Only in otcv8.
---@return integer
function g_game.getTransferableTibiaCoins() end

---@return UnjustifiedPoints
function g_game.getUnjustifiedPoints() end

---@return table<integer, any[]>
function g_game.getVips() end

---Only in mehah.
---@return integer
function g_game.getWalkMaxSteps() end

---@return string
function g_game.getWorldName() end

---Only in otcv8.
---@param value boolean
function g_game.ignoreServerDirection(value) end

---Only in mehah.
---@param isOpen? boolean
function g_game.imbuementDurations(isOpen) end

---Only in mehah.
---@param creatureId integer
---@param tab integer
function g_game.inspectCharacter(creatureId, tab) end

---@param item Item
function g_game.inspectNpcTrade(item) end

---@param counterOffer boolean
---@param index integer
function g_game.inspectTrade(counterOffer, index) end

---Only in mehah.
---@param position Position
function g_game.inspectionNormalObject(position) end

---Only in mehah.
---@param inspectionType integer
---@param itemId integer
---@param itemCount integer
function g_game.inspectionObject(inspectionType, itemId, itemCount) end

---@param name string
function g_game.inviteToOwnChannel(name) end

---@return boolean
function g_game.isAttacking() end

---@return boolean
function g_game.isConnectionOk() end

---@return boolean
function g_game.isDead() end

---@return boolean
function g_game.isFollowing() end

---@return boolean
function g_game.isGM() end

---@return boolean
function g_game.isLogging() end

---@return boolean
---@overload fun(): boolean
function g_game.isSafeFight() end

---Only in mehah and otcv8.
---@return boolean
function g_game.isTileThingLuaCallbackEnabled() end

---Only in mehah.
---@return boolean
function g_game.isUsingProtobuf() end

---@param channelId integer
function g_game.joinChannel(channelId) end

---@param channelId integer
function g_game.leaveChannel(channelId) end

---Only in mehah.
function g_game.leaveMarket() end

---@param account string
---@param password string
---@param worldName string
---@param worldHost string
---@param worldPort integer
---@param characterName string
---@param authenticatorToken string
---@param sessionKey string
---@overload fun(account: string, password: string, worldName: string, worldHost: string, worldPort: integer, characterName: string, authenticatorToken: string, sessionKey: string, recordTo: string)
---@overload fun(account: string, password: string, worldName: string, worldHost: string, worldPort: integer, characterName: string, authenticatorToken: string, sessionKey: string, recordTo?: string)
function g_game.loginWorld(account, password, worldName, worldHost, worldPort, characterName, authenticatorToken, sessionKey) end

---@param thing Thing
---@param isBattleList? boolean
function g_game.look(thing, isBattleList) end

---@param mount boolean
function g_game.mount(mount) end

---@param thing Thing
---@param toPos Position
---@param count integer
function g_game.move(thing, toPos, count) end

---Only in otcv8.
---@param pos Position
---@param id integer
---@param stackpos integer
---@param toPos Position
---@param count integer
function g_game.moveRaw(pos, id, stackpos, toPos, count) end

---@param thing Thing
---@param count integer
function g_game.moveToParentContainer(thing, count) end

---@param item Item
---@param previousContainer Container
---@return integer
function g_game.open(item, previousContainer) end

---Only in mehah.
---@param action integer
---@param category integer
---@param pos Position
---@param itemId integer
---@param stackpos integer
---@param useMainAsFallback boolean
function g_game.openContainerQuickLoot(action, category, pos, itemId, stackpos, useMainAsFallback) end

function g_game.openOwnChannel() end

---@param container Container
function g_game.openParent(container) end

---Only in mehah.
function g_game.openPortableForgeRequest() end

---@param receiver string
function g_game.openPrivateChannel(receiver) end

---@param reporter string
function g_game.openRuleViolation(reporter) end

---@param serviceType? integer
---@param category? string
---@overload fun(serviceType?: integer)
function g_game.openStore(serviceType, category) end

---@param entriesPerPage integer
function g_game.openTransactionHistory(entriesPerPage) end

---Only in mehah.
---@param playerId integer
function g_game.openWheel(playerId) end

---@param creatureId integer
function g_game.partyInvite(creatureId) end

---@param creatureId integer
function g_game.partyJoin(creatureId) end

function g_game.partyLeave() end

---@param creatureId integer
function g_game.partyPassLeadership(creatureId) end

---@param creatureId integer
function g_game.partyRevokeInvitation(creatureId) end

---@param active boolean
function g_game.partyShareExperience(active) end

function g_game.ping() end

---Only in mehah and otcv8.
---@param file string
function g_game.playRecord(file) end

---Only in mehah and otcv8.
---@param slot integer
---@param actionType integer
---@param index integer
function g_game.preyAction(slot, actionType, index) end

---Only in mehah and otcv8.
function g_game.preyRequest() end

---@param container Container
function g_game.refreshContainer(container) end

function g_game.rejectTrade() end

---@param playerId integer
function g_game.removeVip(playerId) end

---@param comment string
function g_game.reportBug(comment) end

---@param target string
---@param reason integer
---@param action integer
---@param comment string
---@param statement string
---@param statementId integer
---@param ipBanishment boolean
function g_game.reportRuleViolation(target, reason, action, comment, statement, statementId, ipBanishment) end

---Only in mehah.
function g_game.requestBestiary() end

---Only in mehah.
---@param catName string
---@param search? boolean
---@param raceIds? integer[]
function g_game.requestBestiaryOverview(catName, search, raceIds) end

---Only in mehah.
---@param raceId integer
function g_game.requestBestiarySearch(raceId) end

---Only in mehah.
function g_game.requestBless() end

---Only in mehah.
function g_game.requestBossSlootInfo() end

---Only in mehah.
---@param action integer
---@param raceId integer
function g_game.requestBossSlotAction(action, raceId) end

---Only in mehah.
function g_game.requestBosstiaryInfo() end

function g_game.requestChannels() end

---Only in mehah.
---@param playerId integer
---@param characterInfoType integer
---@param entriesPerPage? integer
---@param page? integer
function g_game.requestCharacterInfo(playerId, characterInfoType, entriesPerPage, page) end

---Only in mehah.
---@param bonusShrine integer
---@param items table<integer, integer>
function g_game.requestGetRewardDaily(bonusShrine, items) end

---Only in mehah.
---@param action integer
---@param category integer
---@param vocation integer
---@param world string
---@param worldType integer
---@param battlEye integer
---@param page integer
---@param totalPages integer
function g_game.requestHighscore(action, category, vocation, world, worldType, battlEye, page, totalPages) end

---@param item Item
---@param index integer
function g_game.requestItemInfo(item, index) end

---Only in mehah.
function g_game.requestOpenRewardHistory() end

function g_game.requestOutfit() end

---@param questId integer
function g_game.requestQuestLine(questId) end

function g_game.requestQuestLog() end

---Only in mehah.
---@param filter integer
---@param size integer
---@param listedItems integer[]
function g_game.requestQuickLootBlackWhiteList(filter, size, listedItems) end

---@param categoryName string
---@param serviceType? integer
---@overload fun(categoryName: string, subCategory: string, sortOrder: integer, serviceType: integer)
function g_game.requestStoreOffers(categoryName, serviceType) end

---@param item Item
---@param creature Creature
function g_game.requestTrade(item, creature) end

---@param page integer
---@param entriesPerPage integer
function g_game.requestTransactionHistory(page, entriesPerPage) end

---Only in otcv8.
function g_game.resetFeatures() end

---@param thing Thing
function g_game.rotate(thing) end

function g_game.safeLogout() end

---@param cid integer
---@param index integer
---@overload fun(containerId: integer, index: integer)
function g_game.seekInContainer(cid, index) end

---Only in mehah.
---@param itemId integer
---@param pos Position
---@param stackpos integer
function g_game.selectImbuementItem(itemId, pos, stackpos) end

---Only in mehah.
function g_game.selectImbuementScroll() end

---@param item Item
---@param amount integer
---@param ignoreEquipped boolean
function g_game.sellItem(item, amount, ignoreEquipped) end

---Only in mehah.
---@param slotPoints integer[]
---@param greenGem integer
---@param redGem integer
---@param acquaGem integer
---@param purpleGem integer
function g_game.sendApplyWheelPoints(slotPoints, greenGem, redGem, acquaGem, purpleGem) end

---Only in mehah.
---@param type integer
---@param houseId integer
---@param timestamp? integer
---@param bidValue? integer
---@param name? string
function g_game.sendCyclopediaHouseAuction(type, houseId, timestamp, bidValue, name) end

---Only in mehah.
---@param allowAll boolean
---@param allowOwnGuild boolean
---@param allowOwnParty boolean
---@param allowVipList boolean
---@param allowPlayerWhitelist boolean
---@param allowGuildWhitelist boolean
---@param characterWhiteList string[]
---@param removeCharacter string[]
---@param guildWhiteList string[]
---@param removeGuild string[]
function g_game.sendExivaOptions(allowAll, allowOwnGuild, allowOwnParty, allowVipList, allowPlayerWhitelist, allowGuildWhitelist, characterWhiteList, removeCharacter, guildWhiteList, removeGuild) end

---Only in mehah.
---@param page integer
function g_game.sendForgeBrowseHistoryRequest(page) end

---Only in mehah.
---@param pos Position
function g_game.sendGmTeleport(pos) end

---Only in mehah.
function g_game.sendOpenRewardWall() end

---Only in mehah.
function g_game.sendPartyAnalyzerPriceType() end

---Only in mehah.
function g_game.sendPartyAnalyzerPriceValue() end

---Only in mehah.
function g_game.sendPartyAnalyzerReset() end

---Only in mehah.
---@param variant integer
---@param item Item
function g_game.sendQuickLoot(variant, item) end

---Only in mehah.
function g_game.sendRequestStoreHome() end

---Only in mehah.
---@param offerId integer
---@param sortOrder integer
---@param serviceType integer
function g_game.sendRequestStoreOfferById(offerId, sortOrder, serviceType) end

---Only in mehah.
function g_game.sendRequestStorePremiumBoost() end

---Only in mehah.
---@param searchText string
---@param sortOrder integer
---@param serviceType integer
function g_game.sendRequestStoreSearch(searchText, sortOrder, serviceType) end

---Only in mehah.
---@param missionIds integer[]
---@param autoTrackNewQuests boolean
---@param autoUntrackCompletedQuests boolean
---@param extra? integer
function g_game.sendRequestTrackerQuestLog(missionIds, autoTrackNewQuests, autoUntrackCompletedQuests, extra) end

---Only in mehah.
---@param serviceType integer
function g_game.sendRequestUsefulThings(serviceType) end

---Only in mehah.
---@param skillType integer
function g_game.sendStartOfflineTraining(skillType) end

---Only in mehah.
---@param raceId integer
---@param status boolean
function g_game.sendStatusTrackerBestiary(raceId, status) end

---Only in mehah.
---@param vocationClientId integer
function g_game.sendTutorialChangeVocation(vocationClientId) end

---Only in mehah.
---@param actionType integer
---@param itemId? integer
function g_game.sendWeaponProficiencyAction(actionType, itemId) end

---Only in mehah.
---@param itemId integer
---@param levels integer[]
---@param perkPositions integer[]
function g_game.sendWeaponProficiencyApply(itemId, levels, perkPositions) end

---@param chaseMode integer
function g_game.setChaseMode(chaseMode) end

---@param version integer
function g_game.setClientVersion(version) end

---@param os integer
function g_game.setCustomOs(os) end

---Only in otcv8.
---@param version integer
function g_game.setCustomProtocolVersion(version) end

---@param feature integer
---@param enabled boolean
function g_game.setFeature(feature, enabled) end

---@param fightMode integer
function g_game.setFightMode(fightMode) end

---Only in otcv8.
---@param value integer
function g_game.setMaxPreWalkingSteps(value) end

---Only in otcv8.
---@param mount integer
---@param wings integer
---@param aura integer
---@param shader integer
---@param healthBar integer
---@param manaBar integer
function g_game.setOutfitExtensions(mount, wings, aura, shader, healthBar, manaBar) end

---@param pvpMode integer
function g_game.setPVPMode(pvpMode) end

---@param delay integer
function g_game.setPingDelay(delay) end

---@param version integer
function g_game.setProtocolVersion(version) end

---@param on boolean
function g_game.setSafeFight(on) end

---Only in otcv8.
---@param coins integer
---@param transferableCoins integer
function g_game.setTibiaCoins(coins, transferableCoins) end

---Only in mehah.
---@param v integer
function g_game.setWalkMaxSteps(v) end

---Only in otcv8.
---@param value boolean
function g_game.showRealDirection(value) end

---Only in mehah.
---@param raceId integer
function g_game.soulsealFightAction(raceId) end

---Only in mehah.
---@param position Position
---@param itemId integer
---@param count integer
---@param stackpos integer
---@param action integer
function g_game.stashStowItem(position, itemId, count, stackpos, action) end

---Only in mehah.
---@param itemId integer
---@param count integer
---@param stackpos integer
function g_game.stashWithdraw(itemId, count, stackpos) end

function g_game.stop() end

---@param message string
function g_game.talk(message) end

---@param mode integer
---@param channelId integer
---@param message string
function g_game.talkChannel(mode, channelId, message) end

---@param mode integer
---@param receiver string
---@param message string
function g_game.talkPrivate(mode, receiver, message) end

---Only in mehah.
---@param offerIndex integer
function g_game.taskHuntingShopPurchase(offerIndex) end

---Only in mehah.
function g_game.taskHuntingShopRequest() end

---@param recipient string
---@param amount integer
function g_game.transferCoins(recipient, amount) end

---@param direction integer
function g_game.turn(direction) end

---@param thing Thing
function g_game.use(thing) end

---@param itemId integer
---@overload fun(itemId: integer, subType?: integer)
function g_game.useInventoryItem(itemId) end

---@param itemId integer
---@param toThing Thing
---@overload fun(itemId: integer, toThing: Thing, subType?: integer)
function g_game.useInventoryItemWith(itemId, toThing) end

---@param item Item
---@param toThing Thing
---@overload fun(fromThing: Item, toThing: Thing, subType?: integer)
function g_game.useWith(item, toThing) end

---@param direction integer
---@param dash? boolean
---@return boolean
---@overload fun(direction: integer): boolean
---@overload fun(direction: integer, withPreWalk: boolean)
function g_game.walk(direction, dash) end

---Only in mehah.
---@param actionType integer
---@param value? integer
function g_game.weeklyTaskAction(actionType, value) end

---Only in mehah and otcv8.
---@param thing Thing
function g_game.wrap(thing) end

---@class g_gameConfig
g_gameConfig = g_gameConfig or {}

---Only in mehah.
---@return string
function g_gameConfig.getAnimatedTextFontName() end

---Only in mehah.
---@return string
function g_gameConfig.getCreatureNameFontName() end

---Only in mehah.
---@return integer
function g_gameConfig.getShieldBlinkTicks() end

---Only in mehah.
---@return integer
function g_gameConfig.getSpriteSize() end

---Only in mehah.
---@return string
function g_gameConfig.getStaticTextFontName() end

---Only in mehah.
---@return string
function g_gameConfig.getWidgetTextFontName() end

---Only in mehah.
---@return boolean
function g_gameConfig.isAdjustCreatureInformationBasedCropSize() end

---Only in mehah.
---@return boolean
function g_gameConfig.isDrawingInformationByWidget() end

---Only in mehah.
---@return boolean
function g_gameConfig.isExtendedViewUI() end

---Only in mehah.
---@return boolean
function g_gameConfig.isUseCropSizeForUIDraw() end

---Only in mehah.
function g_gameConfig.loadFonts() end

---Only in mehah.
---@param version integer
function g_gameConfig.setLastSupportedVersion(version) end

---@class g_graphics
g_graphics = g_graphics or {}

---Only in edubart.
---@return boolean
function g_graphics.canCacheBackbuffer() end

---Only in edubart.
---@return boolean
function g_graphics.canUseShaders() end

---Only in otcv8.
---@return string
function g_graphics.getExtensions() end

---Only in edubart.
---@return integer
function g_graphics.getPainterEngine() end

---@return string
function g_graphics.getRenderer() end

---@return string
function g_graphics.getVendor() end

---@return string
function g_graphics.getVersion() end

---Only in edubart.
---@param painterEngine integer
---@return boolean
function g_graphics.isPainterEngineAvailable(painterEngine) end

---Only in edubart.
---@param painterEngine integer
---@return boolean
function g_graphics.selectPainterEngine(painterEngine) end

---Only in edubart.
---@param enable boolean
function g_graphics.setShouldUseShaders(enable) end

---Only in edubart.
---@return boolean
function g_graphics.shouldUseShaders() end

---@class g_healthBars
g_healthBars = g_healthBars or {}

---Only in otcv8.
---@param path string
---@param offsetX integer
---@param offsetY integer
---@param barOffsetX integer
---@param barOffsetY integer
---@param height integer
function g_healthBars.addHealthBackground(path, offsetX, offsetY, barOffsetX, barOffsetY, height) end

---Only in otcv8.
---@param path string
---@param offsetX integer
---@param offsetY integer
---@param barOffsetX integer
---@param barOffsetY integer
---@param height integer
function g_healthBars.addManaBackground(path, offsetX, offsetY, barOffsetX, barOffsetY, height) end

---Only in otcv8.
---@param id integer
---@return integer
function g_healthBars.getHealthBarHeight(id) end

---Only in otcv8.
---@param id integer
---@return Point
function g_healthBars.getHealthBarOffset(id) end

---Only in otcv8.
---@param id integer
---@return Point
function g_healthBars.getHealthBarOffsetBar(id) end

---Only in otcv8.
---@param id integer
---@return string
function g_healthBars.getHealthBarPath(id) end

---Only in otcv8.
---@param id integer
---@return integer
function g_healthBars.getManaBarHeight(id) end

---Only in otcv8.
---@param id integer
---@return Point
function g_healthBars.getManaBarOffset(id) end

---Only in otcv8.
---@param id integer
---@return Point
function g_healthBars.getManaBarOffsetBar(id) end

---Only in otcv8.
---@param id integer
---@return string
function g_healthBars.getManaBarPath(id) end

---@class g_houses
g_houses = g_houses or {}

---@param house House
function g_houses.addHouse(house) end

function g_houses.clear() end

---@param townId integer
---@return House[]
function g_houses.filterHouses(townId) end

---@param houseId integer
---@return House?
function g_houses.getHouse(houseId) end

---@param name string
---@return House?
function g_houses.getHouseByName(name) end

---@return House[]
function g_houses.getHouseList() end

---@param fileName string
function g_houses.load(fileName) end

---@param houseId integer
function g_houses.removeHouse(houseId) end

---@param fileName string
function g_houses.save(fileName) end

function g_houses.sort() end

---@class g_html
g_html = g_html or {}

---@class g_http
g_http = g_http or {}

---Only in mehah.
---@param name string
---@param value string
function g_http.addCustomHeader(name, value) end

---Only in mehah and otcv8.
---@param id integer
---@return boolean
function g_http.cancel(id) end

---Only in mehah and otcv8.
---@param url string
---@param path string
---@param timeout? integer
---@return integer
function g_http.download(url, path, timeout) end

---Only in mehah and otcv8.
---@param url string
---@param timeout? integer
---@return integer
function g_http.get(url, timeout) end

---Only in mehah and otcv8.
---@param url string
---@param data string
---@param timeout? integer
---@param isJson? boolean
---@param checkContentLength? boolean
---@return integer
---@overload fun(url: string, data: string, timeout?: integer, isJson?: boolean): integer
function g_http.post(url, data, timeout, isJson, checkContentLength) end

---Only in mehah.
---@param enable_time_out_on_read_write boolean
function g_http.setEnableTimeOutOnReadWrite(enable_time_out_on_read_write) end

---Only in mehah and otcv8.
---@param userAgent string
function g_http.setUserAgent(userAgent) end

---Only in mehah and otcv8.
---@param url string
---@param timeout? integer
---@return integer
function g_http.ws(url, timeout) end

---Only in mehah and otcv8.
---@param operationId integer
---@return boolean
function g_http.wsClose(operationId) end

---Only in mehah and otcv8.
---@param operationId integer
---@param message string
---@return boolean
function g_http.wsSend(operationId, message) end

---@class g_logger
g_logger = g_logger or {}

---@param file string
function g_logger.setLogFile(file) end

---@class g_map
g_map = g_map or {}

---Only in mehah.
---@param txt AnimatedText
---@param pos Position
function g_map.addAnimatedText(txt, pos) end

---Only in mehah.
---@param txt StaticText
---@param pos Position
function g_map.addStaticText(txt, pos) end

---@param thing Thing
---@param pos Position
---@param stackPos? integer
function g_map.addThing(thing, pos, stackPos) end

---Only in edubart and mehah.
---@param opacity number
function g_map.beginGhostMode(opacity) end

---Only in otcv8.
---@param fromPos Position
---@param toPos Position
---@return boolean
function g_map.checkSightLine(fromPos, toPos) end

function g_map.clean() end

function g_map.cleanTexts() end

---@param pos Position
function g_map.cleanTile(pos) end

function g_map.clearDescriptions() end

---@param thing Thing
---@param color Color|string
function g_map.colorizeThing(thing, color) end

---@param pos Position
---@return Tile?
function g_map.createTile(pos) end

---Only in edubart and mehah.
function g_map.endGhostMode() end

---Only in mehah and otcv8.
---@param start Position
---@param maxDistance integer
---@param params table<string, string>
---@return table<string, any[]>
function g_map.findEveryPath(start, maxDistance, params) end

---@param clientId integer
---@param max integer
---@return table<Position, Item>
function g_map.findItemsById(clientId, max) end

---@param start Position
---@param goal Position
---@param maxComplexity integer
---@param flags? integer
---@return integer[]
---@return integer
function g_map.findPath(start, goal, maxComplexity, flags) end

---Only in otcv8.
---@return Size
function g_map.getAwareRange() end

---@return Position
function g_map.getCentralPosition() end

---@param id integer
---@return Creature?
function g_map.getCreatureById(id) end

---@return string[]
function g_map.getDescriptions() end

---@return string
function g_map.getHouseFile() end

---Only in otcv8.
---@return integer
function g_map.getLowerFloorsShadowPercent() end

---Only in mehah and otcv8.
---@param pos Position
---@return integer
function g_map.getMinimapColor(pos) end

---Only in otcv8.
---@param pos Position
---@return Tile?
function g_map.getOrCreateTile(pos) end

---@return Size
function g_map.getSize() end

---@return string
function g_map.getSpawnFile() end

---@param centerPos Position
---@param multiFloor boolean
---@return Creature[]
function g_map.getSpectators(centerPos, multiFloor) end

---Only in mehah and otcv8.
---@param centerPos Position
---@param pattern string
---@param direction integer
---@return Creature[]
function g_map.getSpectatorsByPattern(centerPos, pattern, direction) end

---Only in mehah and otcv8.
---@param centerPos Position
---@param multiFloor boolean
---@param xRange integer
---@param yRange integer
---@return Creature[]
function g_map.getSpectatorsInRange(centerPos, multiFloor, xRange, yRange) end

---Only in mehah and otcv8.
---@param centerPos Position
---@param multiFloor boolean
---@param minXRange integer
---@param maxXRange integer
---@param minYRange integer
---@param maxYRange integer
---@return Creature[]
function g_map.getSpectatorsInRangeEx(centerPos, multiFloor, minXRange, maxXRange, minYRange, maxYRange) end

---@param pos Position
---@param stackPos integer
---@return Thing?
function g_map.getThing(pos, stackPos) end

---@param pos Position
---@return Tile?
function g_map.getTile(pos) end

---@param floor? integer
---@return Tile[]
function g_map.getTiles(floor) end

---@param flag integer
---@return Color
function g_map.getZoneColor(flag) end

---@return number
---@overload fun(): number
function g_map.getZoneOpacity() end

---Only in edubart and otcv8.
---@param pos Position
---@param firstFloor? integer
---@return boolean
function g_map.isCompletelyCovered(pos, firstFloor) end

---Only in edubart and otcv8.
---@param pos Position
---@param firstFloor? integer
---@return boolean
function g_map.isCovered(pos, firstFloor) end

---Only in mehah.
---@return boolean
function g_map.isDrawingFloatingEffects() end

---@return boolean
function g_map.isForcingAnimations() end

---@param pos Position
---@return boolean
function g_map.isLookPossible(pos) end

---Only in otcv8.
---@param pos Position
---@return boolean
function g_map.isPatchable(pos) end

---@return boolean
function g_map.isShowingAnimations() end

---Only in mehah and otcv8.
---@param fromPos Position
---@param toPos Position
---@return boolean
function g_map.isSightClear(fromPos, toPos) end

---Only in otcv8.
---@param pos Position
---@param ignoreCreatures boolean
---@return boolean
function g_map.isWalkable(pos, ignoreCreatures) end

---@param fileName string
function g_map.loadOtbm(fileName) end

---@param fileName string
---@return boolean
function g_map.loadOtcm(fileName) end

---@param id integer
function g_map.removeCreatureById(id) end

---@param thing Thing
---@return boolean
function g_map.removeThing(thing) end

---@param pos Position
---@param stackPos integer
---@return boolean
function g_map.removeThingByPos(pos, stackPos) end

---@param thing Thing
function g_map.removeThingColor(thing) end

---Only in otcv8.
---@param fileName string
---@param minX integer
---@param minY integer
---@param maxX integer
---@param maxY integer
---@param z integer
---@param drawLowerFloors boolean
function g_map.saveImage(fileName, minX, minY, maxX, maxY, z, drawLowerFloors) end

---@param fileName string
function g_map.saveOtbm(fileName) end

---@param fileName string
function g_map.saveOtcm(fileName) end

---@param centralPosition Position
function g_map.setCentralPosition(centralPosition) end

---@param desc string
function g_map.setDescription(desc) end

---Only in mehah.
---@param enable boolean
function g_map.setFloatingEffect(enable) end

---@param force boolean
function g_map.setForceShowAnimations(force) end

---@param h integer
function g_map.setHeight(h) end

---@param file string
function g_map.setHouseFile(file) end

---Only in otcv8.
---@param newLowerFloorsShadowPercent integer
function g_map.setLowerFloorsShadowPercent(newLowerFloorsShadowPercent) end

---@param show boolean
function g_map.setShowAnimations(show) end

---@param zone integer
---@param show boolean
function g_map.setShowZone(zone, show) end

---@param show boolean
function g_map.setShowZones(show) end

---@param file string
function g_map.setSpawnFile(file) end

---@param w integer
function g_map.setWidth(w) end

---@param zone integer
---@param color Color|string
---@overload fun(flag: integer, color: Color|string)
function g_map.setZoneColor(zone, color) end

---@param opacity number
function g_map.setZoneOpacity(opacity) end

---@param zone integer
---@return boolean
function g_map.showZone(zone) end

---@return boolean
function g_map.showZones() end

---@class g_minimap
g_minimap = g_minimap or {}

function g_minimap.clean() end

---@param fileName string
---@param topLeft Position
---@param colorFactor number
---@return boolean
function g_minimap.loadImage(fileName, topLeft, colorFactor) end

---@param fileName string
---@return boolean
function g_minimap.loadOtmm(fileName) end

---@param fileName string
---@param mapRect Rect
function g_minimap.saveImage(fileName, mapRect) end

---@param fileName string
function g_minimap.saveOtmm(fileName) end

---@class g_modules
g_modules = g_modules or {}

---@class g_mouse
g_mouse = g_mouse or {}

---Only in mehah.
---@return boolean
function g_mouse.isUsingNativeCursor() end

---Only in mehah.
---@param useNative boolean
function g_mouse.setUseNativeCursor(useNative) end

---@class g_paperdolls
g_paperdolls = g_paperdolls or {}

---Only in mehah.
function g_paperdolls.clear() end

---Only in mehah.
---@param id integer
---@return Paperdoll?
function g_paperdolls.getById(id) end

---Only in mehah.
---@param id integer
---@param thingId integer
---@return Paperdoll?
function g_paperdolls.register(id, thingId) end

---Only in mehah.
---@param id integer
function g_paperdolls.remove(id) end

---@class g_particles
g_particles = g_particles or {}

---Only in edubart and mehah.
---@return table<string, ParticleEffectType>
function g_particles.getEffectsTypes() end

---@param file string
---@return boolean
---@overload fun(v: string)
function g_particles.importParticle(file) end

---Only in mehah.
function g_particles.terminate() end

---@class g_platform
g_platform = g_platform or {}

---@return string
function g_platform.getCPUName() end

---Only in otcv8.
---@return string[]
function g_platform.getDlls() end

---Only in otcv8.
---@return string[]
function g_platform.getMacAddresses() end

---Only in mehah and otcv8.
---@return number
function g_platform.getMemoryUsage() end

---@return integer
function g_platform.getProcessId() end

---Only in otcv8.
---@return string[]
function g_platform.getProcesses() end

---@return number
function g_platform.getTotalSystemMemory() end

---Only in otcv8.
---@return string
function g_platform.getUserName() end

---Only in otcv8.
---@return string[]
function g_platform.getWindows() end

---@param name string
---@return boolean
function g_platform.isProcessRunning(name) end

---@param name string
---@return boolean
function g_platform.killProcess(name) end

---Only in mehah and otcv8.
---@param path string
---@param now? boolean
---@return boolean
function g_platform.openDir(path, now) end

---@param url string
---@overload fun(url: string, now?: boolean): boolean
function g_platform.openUrl(url) end

---@param process string
---@param args string[]
---@return boolean
function g_platform.spawnProcess(process, args) end

---@class g_proxy
g_proxy = g_proxy or {}

---Only in otcv8.
---@param host string
---@param port integer
---@param destinationPort integer
---@param priority integer
function g_proxy.addExtendedProxy(host, port, destinationPort, priority) end

---Only in mehah and otcv8.
---@param host string
---@param port integer
---@param priority integer
function g_proxy.addProxy(host, port, priority) end

---Only in mehah and otcv8.
function g_proxy.clear() end

---Only in mehah and otcv8.
---@return integer
function g_proxy.getPing() end

---Only in mehah and otcv8.
---@return table<string, integer>
function g_proxy.getProxies() end

---Only in mehah and otcv8.
---@return table<string, string>
function g_proxy.getProxiesDebugInfo() end

---Only in otcv8.
---@param host string
---@param port integer
---@param destinationPort integer
function g_proxy.removeExtendedProxy(host, port, destinationPort) end

---Only in mehah and otcv8.
---@param host string
---@param port integer
function g_proxy.removeProxy(host, port) end

---Only in mehah and otcv8.
---@param value integer
function g_proxy.setMaxActiveProxies(value) end

---@class g_resources
g_resources = g_resources or {}

---Only in otcv8.
---@return string
function g_resources.deleteCrashLog() end

---Only in mehah.
---@param path string
---@param destinationPath string
---@param entryPrefix string
---@param stripPrefix boolean
---@return boolean
function g_resources.extractDownloadedArchive(path, destinationPath, entryPrefix, stripPrefix) end

---Only in mehah.
---@param path string
---@param destinationPath string
---@param entryPrefix string
---@param stripPrefix boolean
---@return boolean
function g_resources.extractDownloadedArchiveToWorkDir(path, destinationPath, entryPrefix, stripPrefix) end

---Only in mehah.
---@param path string
---@param destinationPath string
---@param entryPrefix string
---@param stripPrefix boolean
---@return boolean
function g_resources.extractDownloadedZip(path, destinationPath, entryPrefix, stripPrefix) end

---Only in otcv8.
---@return string
function g_resources.getBinaryName() end

---Only in otcv8.
---@return string[]
function g_resources.listUpdateableFiles() end

---Only in otcv8.
---@return string
function g_resources.readCrashLog() end

---Only in mehah and otcv8.
---@return string
function g_resources.selfChecksum() end

---Only in otcv8.
---@param files string[]
---@param reMount boolean
function g_resources.updateData(files, reMount) end

---Only in mehah and otcv8.
---@param fileName string
function g_resources.updateExecutable(fileName) end

---Only in mehah.
---@param files string[]
function g_resources.updateFiles(files) end

---Only in mehah.
---@param path string
---@param destinationPath string
---@param decompressLzma boolean
---@return boolean
function g_resources.writeDownloadedFile(path, destinationPath, decompressLzma) end

---Only in mehah.
---@param path string
---@param destinationPath string
---@param decompressLzma boolean
---@return boolean
function g_resources.writeDownloadedFileToWorkDir(path, destinationPath, decompressLzma) end

---@class g_satelliteMap
g_satelliteMap = g_satelliteMap or {}

---Only in mehah.
function g_satelliteMap.clear() end

---Only in mehah.
---@param floor integer
---@return boolean
function g_satelliteMap.hasChunksForFloor(floor) end

---Only in mehah.
---@param floor integer
---@return boolean
function g_satelliteMap.hasChunksForView(floor) end

---Only in mehah.
---@param floor integer
---@return boolean
function g_satelliteMap.hasMinimapChunksForFloor(floor) end

---Only in mehah.
---@param dir string
---@return integer
function g_satelliteMap.loadDirectory(dir) end

---Only in mehah.
---@param dir string
---@param floorMin integer
---@param floorMax integer
---@return integer
function g_satelliteMap.loadFloors(dir, floorMin, floorMax) end

---@class g_shaders
g_shaders = g_shaders or {}

---Only in mehah.
---@param name string
---@param file string
function g_shaders.addMultiTexture(name, file) end

---Only in otcv8.
---@param name string
---@param file string
function g_shaders.addTexture(name, file) end

---Only in mehah.
function g_shaders.clear() end

---Only in edubart and mehah.
---@param name string
---@param file string
---@return PainterShaderProgram?
---@overload fun(name: string, file: string, useFramebuffer?: boolean)
function g_shaders.createFragmentShader(name, file) end

---Only in edubart and mehah.
---@param name string
---@param code string
---@return PainterShaderProgram?
---@overload fun(name: string, code: string, useFramebuffer?: boolean)
function g_shaders.createFragmentShaderFromCode(name, code) end

---Only in edubart.
---@param name string
---@param file string
---@return PainterShaderProgram?
function g_shaders.createItemShader(name, file) end

---Only in edubart.
---@param name string
---@param file string
---@return PainterShaderProgram?
function g_shaders.createMapShader(name, file) end

---Only in otcv8.
---@param name string
---@param vertex string
---@param fragment string
function g_shaders.createOutfitShader(name, vertex, fragment) end

---@param name string
---@return PainterShaderProgram?
---@overload fun(name: string, useFramebuffer?: boolean)
---@overload fun(name: string, vertex: string, fragment: string, colorMatrix?: boolean)
function g_shaders.createShader(name) end

---Only in edubart.
---@return PainterShaderProgram?
function g_shaders.getDefaultItemShader() end

---Only in edubart.
---@return PainterShaderProgram?
function g_shaders.getDefaultMapShader() end

---Only in edubart and mehah.
---@param name string
---@return PainterShaderProgram?
function g_shaders.getShader(name) end

---Only in mehah.
---@param name string
function g_shaders.setupItemShader(name) end

---Only in mehah.
---@param name string
function g_shaders.setupMapShader(name) end

---Only in mehah.
---@param name string
function g_shaders.setupMountShader(name) end

---Only in mehah.
---@param name string
function g_shaders.setupOutfitShader(name) end

---Only in mehah.
---@param name string
function g_shaders.setupTextShader(name) end

---@class g_sounds
g_sounds = g_sounds or {}

---Only in mehah.
---@return SoundEffect?
function g_sounds.createSoundEffect() end

function g_sounds.disableAudio() end

function g_sounds.enableAudio() end

---Only in mehah.
---@param audioFileId integer
---@return string
function g_sounds.getAudioFileNameById(audioFileId) end

---@param channel integer
---@return SoundChannel?
function g_sounds.getChannel(channel) end

---@return boolean
function g_sounds.isAudioEnabled() end

---Only in mehah.
---@return boolean
function g_sounds.isEaxEnabled() end

---Only in mehah.
---@param directory string
---@return boolean
function g_sounds.loadClientFiles(directory) end

---@param filename string
---@param fadetime? number
---@param gain? number
---@return SoundSource?
---@overload fun(filename: string, fadetime?: number, gain?: number, pitch?: number): SoundSource?
function g_sounds.play(filename, fadetime, gain) end

---@param filename string
function g_sounds.preload(filename) end

---@param enable boolean
function g_sounds.setAudioEnabled(enable) end

---Only in mehah.
---@param pos Point
function g_sounds.setPosition(pos) end

function g_sounds.stopAll() end

---@class g_spriteAppearances
g_spriteAppearances = g_spriteAppearances or {}

---Only in mehah.
---@param id integer
---@param file string
function g_spriteAppearances.saveSheetToFileBySprite(id, file) end

---Only in mehah.
---@param id integer
---@param file string
function g_spriteAppearances.saveSpriteToFile(id, file) end

---@class g_sprites
g_sprites = g_sprites or {}

---Only in otcv8.
---@param dir string
function g_sprites.dumpSprites(dir) end

---Only in otcv8.
---@param fileName string
function g_sprites.encryptSprites(fileName) end

---@return integer
function g_sprites.getSprSignature() end

---@return integer
function g_sprites.getSpritesCount() end

---@return boolean
function g_sprites.isLoaded() end

---@param file string
---@return boolean
function g_sprites.loadSpr(file) end

---@param fileName string
function g_sprites.saveSpr(fileName) end

---Only in otcv8.
---@param fileName string
function g_sprites.saveSpr64(fileName) end

---Only in otcv8.
---@return integer
function g_sprites.spriteSize() end

function g_sprites.unload() end

---@class g_stats
g_stats = g_stats or {}

---Only in mehah and otcv8.
---@param type integer
function g_stats.clear(type) end

---Only in mehah and otcv8.
function g_stats.clearAll() end

---Only in mehah and otcv8.
---@param type integer
function g_stats.clearSlow(type) end

---Only in mehah and otcv8.
---@param type integer
---@param limit integer
---@param pretty boolean
---@return string
function g_stats.get(type, limit, pretty) end

---Only in mehah and otcv8.
---@return integer
function g_stats.getSleepTime() end

---Only in mehah and otcv8.
---@param type integer
---@param limit integer
---@param minTime integer
---@param pretty boolean
---@return string
function g_stats.getSlow(type, limit, minTime, pretty) end

---Only in mehah and otcv8.
---@param limit integer
---@param pretty boolean
---@return string
function g_stats.getWidgetsInfo(limit, pretty) end

---Only in mehah.
function g_stats.pause() end

---Only in mehah and otcv8.
function g_stats.resetSleepTime() end

---Only in mehah.
function g_stats.resume() end

---Only in mehah and otcv8.
---@return integer
function g_stats.types() end

---@class g_textures
g_textures = g_textures or {}

function g_textures.clearCache() end

---Only in edubart and mehah.
function g_textures.liveReload() end

---@param fileName string
---@overload fun(fileName: string, smooth?: boolean)
function g_textures.preload(fileName) end

---Only in otcv8.
function g_textures.reload() end

---@class g_things
g_things = g_things or {}

---Only in otcv8.
---@param dir string
function g_things.dumpTextures(dir) end

---@param category integer
---@return ItemType[]
function g_things.findItemTypeByCategory(category) end

---@param id integer
---@return ItemType?
function g_things.findItemTypeByClientId(id) end

---@param name string
---@return ItemType?
function g_things.findItemTypeByName(name) end

---@param name string
---@return ItemType[]
function g_things.findItemTypesByName(name) end

---@param name string
---@return ItemType[]
---@overload fun(str: string): ItemType[]
function g_things.findItemTypesByString(name) end

---@param attr integer
---@param category integer
---@return ThingType[]
function g_things.findThingTypeByAttr(attr, category) end

---@return integer
function g_things.getContentRevision() end

---Only in mehah.
---@param id integer
---@return string
function g_things.getCyclopediaItemName(id) end

---@return integer
function g_things.getDatSignature() end

---@param id integer
---@return ItemType?
function g_things.getItemType(id) end

---Only in otcv8.
---@return integer[]
function g_things.getMarketCategories() end

---Only in mehah.
---@return string
function g_things.getProficienciesFile() end

---Only in mehah.
---@return ThingType[]
function g_things.getProficiencyThings() end

---Only in mehah.
---@param raceId integer
---@return RaceType
function g_things.getRaceData(raceId) end

---Only in mehah.
---@param searchString string
---@return RaceType[]
function g_things.getRacesByName(searchString) end

---@param id integer
---@param category integer
---@return ThingType?
function g_things.getThingType(id, category) end

---@param category integer
---@return ThingType[]
function g_things.getThingTypes(category) end

---@return boolean
function g_things.isDatLoaded() end

---@return boolean
function g_things.isOtbLoaded() end

---Only in mehah.
---@param file string
---@return boolean
function g_things.loadAppearances(file) end

---@param file string
---@return boolean
function g_things.loadDat(file) end

---@param file string
function g_things.loadOtb(file) end

---@param file string
---@return boolean
function g_things.loadOtml(file) end

---Only in mehah.
---@param file string
---@return boolean
function g_things.loadStaticData(file) end

---@param file string
function g_things.loadXml(file) end

---Only in otcv8.
---@param dir string
function g_things.replaceTextures(dir) end

---Only in mehah.
---@param file string
---@return boolean
function g_things.resolveProficienciesFile(file) end

---@param fileName string
function g_things.saveDat(fileName) end

---@class g_towns
g_towns = g_towns or {}

---@param town Town
function g_towns.addTown(town) end

---@param townId integer
---@return Town?
function g_towns.getTown(townId) end

---@param name string
---@return Town?
function g_towns.getTownByName(name) end

---@return Town[]
function g_towns.getTowns() end

---@param townId integer
function g_towns.removeTown(townId) end

function g_towns.sort() end

---@class g_ui
g_ui = g_ui or {}

---@return boolean
function g_ui.isDrawingDebugBoxes() end

---@param enabled boolean
function g_ui.setDebugBoxesDrawing(enabled) end

---@class g_window
g_window = g_window or {}

---Only in otcv8.
function g_window.flash() end

---@return string
function g_window.getPlatformType() end

function g_window.hideMouse() end

function g_window.poll() end

function g_window.restoreMouseCursor() end

---@param iconFile string
function g_window.setIcon(iconFile) end

---@param cursorId integer
function g_window.setMouseCursor(cursorId) end

---Only in mehah.
---@param arg1 string
function g_window.setSystemCursor(arg1) end

---@param enable boolean
function g_window.setVerticalSync(enable) end

function g_window.showMouse() end

---Only in otcv8.
---@param title string
---@param description string
---@param text string
---@param flags integer
function g_window.showTextEditor(title, description, text, flags) end
