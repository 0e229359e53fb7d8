/**
 * The functions of OTClient's engine that othost only doubles, by table and class. A checkout's
 * own C++ bindings add to them: see `client/engine_names.ts`.
 */

export const DOUBLED_TABLES: Readonly<Record<string, string>> = {
  g_game: `
    BuyCharmRune acceptMarketOffer acceptTrade addVip answerModalDialog applyImbuement attack
    autoWalk bountyPreferredAction bountyTalismanUpgrade bountyTaskAction browseField
    browseMarket buyItem buyStoreOffer canExivaOptions canPerformGameAction canReportBugs
    cancelAttack cancelAttackAndFollow cancelFollow cancelLogin cancelMarketOffer
    cancelRuleViolation changeMapAwareRange changeOutfit checkBotProtection clearImbuement
    close closeImbuingWindow closeNpcChannel closeNpcTrade closeRuleViolation
    createMarketOffer dashWalk debugReport disableFeature editList editText editVip
    editVipGroups enableFeature enableTileThingLuaCallback equipItem equipItemId
    excludeFromOwnChannel findItemInContainers follow forceLogout forceWalk forgeRequest
    gemAction getAttackingCreature getChaseMode getClientVersion getContainer getContainers
    getFeature getFightMode getFollowingCreature getGMActions getLastWalkDir
    getOpenPvpSituations getOs getPVPMode getPing getProtocolVersion getRecivedPacketsCount
    getRecivedPacketsSize getServerBeat getUnjustifiedPoints getVips getWalkMaxSteps
    getWorldName imbuementDurations inspectCharacter inspectNpcTrade inspectTrade
    inspectionNormalObject inspectionObject inviteToOwnChannel isAttacking isConnectionOk
    isDead isFollowing isGM isLogging isSafeFight isTileThingLuaCallbackEnabled
    isUsingProtobuf joinChannel leaveChannel leaveMarket loginWorld look mount move
    moveToParentContainer open openContainerQuickLoot openOwnChannel openParent
    openPortableForgeRequest openPrivateChannel openRuleViolation openStore
    openTransactionHistory openWheel partyInvite partyJoin partyLeave partyPassLeadership
    partyRevokeInvitation partyShareExperience ping playRecord preyAction preyRequest
    refreshContainer rejectTrade removeVip reportBug reportRuleViolation requestBestiary
    requestBestiaryOverview requestBestiarySearch requestBless requestBossSlootInfo
    requestBossSlotAction requestBosstiaryInfo requestChannels requestCharacterInfo
    requestGetRewardDaily requestHighscore requestItemInfo requestOpenRewardHistory
    requestOutfit requestQuestLine requestQuestLog requestQuickLootBlackWhiteList
    requestStoreOffers requestTrade requestTransactionHistory rotate safeLogout
    seekInContainer selectImbuementItem selectImbuementScroll sellItem sendApplyWheelPoints
    sendCyclopediaHouseAuction sendExivaOptions sendForgeBrowseHistoryRequest sendGmTeleport
    sendOpenRewardWall sendPartyAnalyzerPriceType sendPartyAnalyzerPriceValue
    sendPartyAnalyzerReset sendQuickLoot sendRequestStoreHome sendRequestStoreOfferById
    sendRequestStorePremiumBoost sendRequestStoreSearch sendRequestTrackerQuestLog
    sendRequestUsefulThings sendStartOfflineTraining sendStatusTrackerBestiary
    sendTutorialChangeVocation sendWeaponProficiencyAction sendWeaponProficiencyApply
    setChaseMode setClientVersion setCustomOs setFeature setFightMode setPVPMode setPingDelay
    setProtocolVersion setSafeFight setWalkMaxSteps soulsealFightAction stashStowItem
    stashWithdraw stop talk talkChannel talkPrivate taskHuntingShopPurchase
    taskHuntingShopRequest transferCoins turn use useInventoryItem useInventoryItemWith
    useWith walk weeklyTaskAction wrap`,
  g_map: `
    addAnimatedText addStaticText addThing beginGhostMode clean cleanTexts cleanTile
    clearDescriptions colorizeThing createTile endGhostMode findEveryPath findItemsById
    findPath getCentralPosition getCreatureById getDescriptions getHouseFile getMinimapColor
    getSize getSpawnFile getSpectators getSpectatorsByPattern getSpectatorsInRange
    getSpectatorsInRangeEx getThing getTile getTiles getZoneColor getZoneOpacity
    isCompletelyCovered isCovered isDrawingFloatingEffects isForcingAnimations isLookPossible
    isShowingAnimations isSightClear loadOtbm loadOtcm removeCreatureById removeThing
    removeThingByPos removeThingColor saveOtbm saveOtcm setCentralPosition setDescription
    setFloatingEffect setForceShowAnimations setHeight setHouseFile setShowAnimations
    setShowZone setShowZones setSpawnFile setWidth setZoneColor setZoneOpacity showZone
    showZones`,
  g_minimap: `
    clean loadImage loadOtmm saveImage saveOtmm`,
  g_things: `
    findItemTypeByCategory findItemTypeByClientId findItemTypeByName findItemTypesByName
    findItemTypesByString findThingTypeByAttr getContentRevision getCyclopediaItemName
    getDatSignature getItemType getProficienciesFile getProficiencyThings getRaceData
    getRacesByName getThingType getThingTypes isDatLoaded isOtbLoaded loadAppearances loadDat
    loadOtb loadOtml loadStaticData loadXml resolveProficienciesFile saveDat`,
  g_sprites: `
    getSprSignature getSpritesCount isLoaded loadSpr saveSpr unload`,
  g_creatures: `
    addSpawn clear clearSpawns deleteSpawn getCreatureByLook getCreatureByName getCreatures
    getSpawn getSpawnForPlacePos getSpawns isLoaded isSpawnLoaded loadMonsters loadNpcs
    loadSingleCreature loadSpawns saveSpawns`,
  g_gameConfig: `
    getAnimatedTextFontName getCreatureNameFontName getShieldBlinkTicks getSpriteSize
    getStaticTextFontName getWidgetTextFontName isAdjustCreatureInformationBasedCropSize
    isDrawingInformationByWidget isExtendedViewUI isUseCropSizeForUIDraw loadFonts
    setLastSupportedVersion`,
  g_client: `
    setBossAreaCreatureEffectAlpha setCreatureSpellEffectAlpha setEffectAlpha setMissileAlpha
    setOtherPlayerSpellEffectAlpha setOwnSpellEffectAlpha`,
  g_attachedEffects: `
    clear getById registerByImage registerByThing remove`,
  g_paperdolls: `
    clear getById register remove`,
  g_satelliteMap: `
    clear hasChunksForFloor hasChunksForView hasMinimapChunksForFloor loadDirectory loadFloors`,
  g_sounds: `
    createSoundEffect disableAudio enableAudio getAudioFileNameById getChannel isAudioEnabled
    isEaxEnabled loadClientFiles play preload setAudioEnabled setPosition stopAll`,
  g_http: `
    addCustomHeader cancel download get post setEnableTimeOutOnReadWrite setUserAgent ws
    wsClose wsSend`,
  g_proxy: `
    addProxy clear getPing getProxies getProxiesDebugInfo removeProxy setMaxActiveProxies`,
  g_graphics: `
    canCacheBackbuffer canUseShaders getPainterEngine getRenderer getVendor getVersion
    getViewportSize isPainterEngineAvailable selectPainterEngine setShouldUseShaders
    shouldUseShaders`,
  g_textures: `
    clearCache liveReload preload`,
  g_shaders: `
    addMultiTexture clear createFragmentShader createFragmentShaderFromCode createItemShader
    createMapShader createShader getDefaultItemShader getDefaultMapShader getShader
    setupItemShader setupMapShader setupMountShader setupOutfitShader setupTextShader`,
  g_particles: `
    getEffectsTypes importParticle terminate`,
  g_atlas: `
    getStats`,
  g_stats: `
    clear clearAll clearSlow get getSleepTime getSlow getWidgetsInfo pause resetSleepTime
    resume types`,
  g_app: `
    doMapScreenshot doScreenshot forceEffectOptimization getBackgroundPaneFps
    getBackgroundPaneMaxFps getBuildArch getBuildCommit getBuildCompiler getBuildDate
    getBuildRevision getBuildType getForegroundPaneFps getForegroundPaneMaxFps getFps
    getGraphicsFps getMaxFps getProcessingFps getStartupOptions getTargetFps isDrawingTexts
    isEncrypted isOnInputEvent isRunning isScaled isStopping optimize resetTargetFps restart
    setAnimatedTextScale setBackgroundPaneMaxFps setCreatureInformationScale
    setDrawEffectOnTop setDrawTexts setForegroundPaneMaxFps setHUDScale setLoadingAsyncTexture
    setMaxFps setOrganizationName setStaticTextScale setTargetFps setVersion`,
  g_window: `
    getDisplayDensity getPlatformType getPosition getUnmaximizedPos getX getY hasFocus hide
    hideMouse isMaximized isVisible maximize move poll restoreMouseCursor setIcon
    setMinimumSize setMouseCursor setSystemCursor setVerticalSync show showMouse`,
  g_mouse: `
    addCursor getCursorId isCursorChanged isUsingNativeCursor loadCursors popCursor pushCursor
    setUseNativeCursor`,
  g_platform: `
    copyFile fileExists getCPUName getFileModificationTime getMemoryUsage getProcessId
    getTempPath getTotalSystemMemory isProcessRunning killProcess openDir openUrl removeFile
    spawnProcess`,
  g_crypt: `
    rsaGetSize rsaSetPrivateKey rsaSetPublicKey`,
  g_resources: `
    searchAndAddPackages setWriteDir setupUserWriteDir selfChecksum filesChecksums
    updateExecutable updateFiles`,
  g_logger: `
    setLogFile getLevel setLevel fireOldMessages`,
  g_ui: `
    isDrawingDebugBoxes setDebugBoxesDrawing`,
  g_html: `
    addGlobalStyle destroy`,
  _G: `
    getOutfitColor iptostring stringtoip`,
};

/** `Class < Base`, each after its base. */
export const DOUBLED_CLASSES: Readonly<Record<string, string>> = {
  AttachableObject: `
    attachEffect attachParticleEffect attachWidget clearAttachedEffects
    clearAttachedParticlesEffect detachEffect detachEffectById detachParticleEffectByName
    detachWidget detachWidgetById getAttachedEffectById getAttachedEffects
    getAttachedWidgetById getAttachedWidgets`,
  "Thing < AttachableObject": `
    canAnimate getAnimationPhases getClassification getCyclopediaType getDefaultAction
    getExactSize getId getMarketData getMeanPrice getNpcSaleData getParentContainer
    getPosition getProficiencyId getScaleFactor getStackPos getStackPriority getTile
    hasExpireStop hasWearout isAmmo isAnimatedText isContainer isCreature isEffect isForceUse
    isFullGround isGround isGroundBorder isHighlighted isHookSouth isIgnoreLook isItem
    isLocalPlayer isLyingCorpse isMarked isMarketable isMissile isMonster isMultiUse
    isNotMoveable isNpc isOnBottom isOnTop isPickupable isPlayer isRotateable isStackable
    isStaticText isTopEffect isTranslucent isUnwrapable isUsable isWrapable setAnimate
    setHighlight setId setMarked setPosition setScaleFactor setShader`,
  "Item < Thing": `
    addContainerItem addContainerItemIndexed clearContainerItems clone create createOtb
    getActionId getCharges getClothSlot getContainerItem getContainerItems getCount
    getCountOrSubType getCyclopediaType getDescription getDurationTime getId getImbueSlots
    getMarketData getMeanPrice getMinimumLevel getName getNpcSaleData getProficiencyId
    getRestrictVocation getServerId getSubType getTeleportDestination getText getTier
    getTooltip getUniqueId getWeaponType hasClockExpire hasExpire hasExpireStop hasWearOut
    isDualWield isFluidContainer isMarketable isStackable removeContainerItem setActionId
    setCount setDescription setTeleportDestination setText setTier setTooltip setUniqueId`,
  "Effect < Thing": `
    create isPermanent setId setPermanent`,
  "Missile < Thing": `
    create setId setPath`,
  "Creature < Thing": `
    attachPaperdoll canBeSeen canShoot clearPaperdolls clearText create detachPaperdollById
    getBaseSpeed getDirection getEmblem getHealthPercent getIcon getIcons getId getManaPercent
    getMasterId getName getOutfit getPaperdollById getPaperdolls getShield getSkull getSpeed
    getStaticSquareColor getStepDuration getStepProgress getStepTicksLeft getText
    getTimedSquareColor getType getTyping getVocation getWalkTicksElapsed getWidgetInformation
    hideStaticSquare isCovered isDead isDisabledWalkAnimation isFullHealth isInvisible
    isRemoved isStaticSquareVisible isTimedSquareVisible isWalking jump sendTyping setBounce
    setDirection setDisableWalkAnimation setDrawOutfitColor setEmblemTexture setIconTexture
    setIconsTexture setManaPercent setMountShader setOutfit setOutfitColor setShieldTexture
    setSkullTexture setStaticWalking setText setTypeTexture setTyping setTypingIconTexture
    setVocation setWidgetInformation showStaticSquare`,
  "Player < Creature": "",
  "Npc < Creature": "",
  "Monster < Creature": "",
  "LocalPlayer < Player": `
    autoWalk canWalk getBaseCapacity getBaseMagicLevel getBlessings getExperience
    getFreeCapacity getHarmony getHealth getInventoryCount getInventoryItem getLevel
    getLevelPercent getMagicLevel getMagicLevelPercent getMana getManaShield getMaxHealth
    getMaxMana getMaxManaShield getOfflineTrainingTime getRegenerationTime getResourceBalance
    getSkillBaseLevel getSkillLevel getSkillLevelPercent getSoul getStamina getStates
    getStoreExpBoostTime getTotalCapacity getTotalMoney getVocation hasEquippedItemId hasSight
    isAutoWalking isKnown isPreWalking isPremium isSerene isServerWalking
    isSupplyStashAvailable isWalkLocked lockWalk preWalk setExperience setFreeCapacity
    setHealth setInventoryItem setKnown setLevel setMagicLevel setMana setManaShield
    setResourceBalance setSkill setSoul setStamina setStates setTotalCapacity stopAutoWalk
    unlockWalk`,
  "Tile < AttachableObject": `
    addThing canShoot clean getCreatures getDrawElevation getFlags getGround getItems
    getPosition getText getThing getThingCount getThingStackPos getThings getTimer
    getTopCreature getTopLookThing getTopMoveThing getTopMultiUseThing getTopThing
    getTopUseThing hasCreature hasCreatures hasElevation hasFlag hasFloorChange isClickable
    isCompletelyCovered isCovered isEmpty isFullGround isFullyOpaque isHouseTile
    isLookPossible isPathable isSelected isWalkable overwriteMinimapColor remFlag removeThing
    select setFill setFlag setFlags setText setTimer unselect`,
  Container: `
    getCapacity getContainerItem getFirstIndex getId getItem getItems getItemsCount getName
    getSize getSlotPosition hasPages hasParent isClosed isUnlocked`,
  ThingType: `
    blockProjectile create exportImage getAnimationPhases getCategory getClassification
    getClothSlot getCyclopediaType getDefaultAction getDescription getDisplacement
    getDisplacementX getDisplacementY getElevation getExactSize getGroundSpeed getHeight getId
    getImbueSlots getLayers getLensHelp getLight getMarketData getMaxTextLength getMeanPrice
    getMinimapColor getMinimumLevel getName getNpcSaleData getNumPatternX getNumPatternY
    getNumPatternZ getProficiencyId getRealSize getRestrictVocation getSize
    getSkillWheelGemQualityId getSkillWheelGemVocationId getSprites getWeaponType getWidth
    hasAttribute hasClockExpire hasDisplacement hasElevation hasExpire hasExpireStop
    hasFloorChange hasLensHelp hasLight hasMiniMapColor hasSkillWheelGem hasWearOut isAmmo
    isAnimateAlways isChargeable isCloth isContainer isDontHide isDualWield isFluidContainer
    isForceUse isFullGround isGround isGroundBorder isHangable isHookEast isHookSouth
    isIgnoreLook isLyingCorpse isMarketable isMultiUse isNotMoveable isNotPathable
    isNotWalkable isOnBottom isOnTop isPickupable isPodium isRotateable isSplash isStackable
    isTopEffect isTranslucent isUnwrapable isUsable isWrapable isWritable isWritableOnce
    setPathable`,
  StaticText: `
    addMessage create getColor setColor setFont setText`,
  AnimatedText: `
    getColor getOffset getText`,
  AttachedEffect: `
    attachEffect canDrawOnUI clone create getDirection getDuration getId getSpeed
    isFollowingOwner isPermanent move setBounce setCanDrawOnUI setDirOffset setDirection
    setDisableWalkAnimation setDrawOrder setDuration setFade setFollowOwner setHideOwner
    setLight setLoop setOffset setOnTop setOnTopByDir setOpacity setPermanent setPulse
    setShader setSize setSpeed setTransform`,
  Paperdoll: `
    canDrawOnUI clone getBodyColor getFeetColor getHeadColor getId getLegsColor getSpeed
    hasAddon removeAddon reset setAddon setAddons setBodyColor setCanDrawOnUI setColor
    setColorByOutfit setDirOffset setFeetColor setHeadColor setLegsColor setMountDirOffset
    setMountOffset setMountOnTopByDir setOffset setOnTop setOnTopByDir setOnlyAddon setOpacity
    setPriority setShader setShowOnMount setSizeFactor setSpeed setUseMountPattern`,
  SoundChannel: `
    disable enable enqueue getGain getId isEnabled play setEnabled setGain stop`,
  SoundSource: `
    create isPlaying play removeEffect setEffect setFading setGain setLooping setName
    setPosition setReferenceDistance setRelative setVelocity stop`,
  PainterShaderProgram: `
    addMultiTexture`,
  Protocol: `
    connect create disconnect enableChecksum enableXteaEncryption enabledSequencedPackets
    generateXteaKey getConnection getXteaKey isConnected isConnecting recv send setConnection
    setXteaKey`,
  "ProtocolGame < Protocol": `
    addPosition create getCreature getItem getOutfit getPosition getThing login
    setFloorDescription setMapDescription setTileDescription`,
  ProtocolHttp: `
    connect create disconnect recv send`,
  LoginHttp: `
    create httpLogin`,
  InputMessage: `
    create decryptRsa eof getBuffer getMessageSize getReadSize getString getU16 getU32 getU64
    getU8 getUnreadSize peekU16 peekU32 peekU64 peekU8 setBuffer skipBytes`,
  OutputMessage: `
    addBytes addPaddingBytes addRawString addString addU16 addU32 addU64 addU8 create
    encryptRsa getBuffer getMessageSize getWritePos reset setBuffer setMessageSize setWritePos`,
  "UIItem < UIWidget": `
    clearItem create getFlipDirection getItem getItemCount getItemCountOrSubType getItemId
    getItemSubType isItemVisible isVirtual setDisplayCount setFlipDirection setItem
    setItemCount setItemId setItemSubType setItemVisible setShowCharges setShowCount
    setShowDuration setVirtual`,
  "UICreature < UIWidget": `
    create getCreature getCreatureSize getDirection isCentered isFixedCreatureSize setCenter
    setCreature setCreatureSize setDirection setFixedCreatureSize setOutfit`,
  "UISprite < UIWidget": `
    clearSprite create getSpriteId hasSprite setSpriteColor setSpriteId`,
  "UIEffect < UIWidget": `
    clearEffect create getEffect getEffectId isEffectVisible isVirtual setEffect setEffectId
    setEffectVisible setVirtual`,
  "UIMissile < UIWidget": `
    clearMissile create getDirection getMissile getMissileId isMissileVisible isVirtual
    setDirection setMissile setMissileId setMissileVisible setVirtual`,
  "UIMap < UIWidget": `
    clearTiles create drawSelf followCreature getCameraPosition getDrawFlags getFloorViewMode
    getFollowingCreature getMapShader getMaxZoomIn getMaxZoomOut getMinimumAmbientLight
    getNextShader getPosition getShader getSightSpectators getSpectators getTile getViewMode
    getVisibleDimension getZoom isAnimating isAutoViewModeEnabled isDrawingHealthBars
    isDrawingLights isDrawingManaBar isDrawingNames isDrawingTexts isInRange
    isKeepAspectRatioEnabled isLimitVisibleRangeEnabled isLimitedVisibleDimension isMultifloor
    isSwitchingShader lockVisibleFloor movePixels setAddLightMethod setAnimated
    setAntiAliasingMode setAutoViewMode setCameraPosition setCrosshairTexture
    setCursorAnimations setDrawFlags setDrawHarmony setDrawHealthBars setDrawHighlightTarget
    setDrawLights setDrawManaBar setDrawNames setDrawTexts setDrawViewportEdge setFloorFading
    setFloorViewMode setKeepAspectRatio setLimitVisibleDimension setLimitVisibleRange
    setMapShader setMaxZoomIn setMaxZoomOut setMinimumAmbientLight setMultifloor setShader
    setShadowFloorIntensity setViewMode setVisibleDimension setZoom unlockVisibleFloor zoomIn
    zoomOut`,
  "UIMinimap < UIWidget": `
    anchorPosition centerInPosition create fillPosition floorDown floorUp getCameraPosition
    getFloorSeparatorOpacity getMaxZoom getMinZoom getScale getTilePoint getTilePosition
    getTileRect getZoom isSatelliteMode isUseStaticMinimap setCameraPosition
    setFloorSeparatorOpacity setMaxZoom setMixZoom setSatelliteMode setUseStaticMinimap
    setZoom zoomIn zoomOut`,
  "UIProgressRect < UIWidget": `
    create getDuration getPercent getTimeElapsed setDuration setPercent showProgress showTime
    start stop`,
  "UIGraph < UIWidget": `
    addValue clear create createGraph getGraphsCount setCapacity setGraphVisible
    setInfoLineColor setInfoText setLineColor setLineWidth setShowInfo setShowLabels
    setTextBackground setTitle`,
  "UIParticles < UIWidget": `
    addEffect clearEffects create setEffect`,
  "UIQrCode < UIWidget": `
    create getCode getCodeBorder setCode setCodeBorder`,
};
