# These files are format 1 as first released. Every later release must read them: never edit them.
tickwork: 1
settings:
  fixedDeltaTime: 0.01
  maximumDeltaTime: 0.25
  layers:
    8: Enemies
    9: Pickups
  ignoreCollisions:
    - [Enemies, Pickups]
  executionOrder:
    Witness: -5
objects:
  - name: Castle
    position: [10, 0, 0]
    rotation: [0, 90, 0]
    bounds:
      center: [0, 2, 0]
      size: [8, 4, 8]
    components:
      BoxCollider:
        static: true
        size: [8, 4, 8]
      BoxCollider#2:
        enabled: false
        center: [0, 1, 0]
    children:
      - name: Gate
        position: [0, 0, 4] # faces the road
        id: gate
      - name: Dungeon
        active: false
    id: castle

  # The watch.
  - name: Sentry
    prefab: prefabs/guard.prefab.yaml
    layer: Enemies
    components:
      CapsuleCollider: removed
      Patrol:
        target: gate
    overrides:
      Shield: removed
      Spear:
        name: Pike
        children:
          - name: Banner
  - prefab: prefabs/captain.prefab.yaml
    rotation: [0, 0.6, 0, 0.8]
  - name: Barracks
    components:
      Witness:
        watched: captain
      Spawner:
        prefab: prefabs/captain.prefab.yaml
        leader: Sentry
        home: captain/Plume
        zone: castle:BoxCollider#2
      Everything:
        flag: true
        tiny: -128
        small: 32767
        whole: 0x10
        large: 9007199254740993
        single: -.inf
        precise: 0.1
        letter: é
        optional: 0
        text: "城: \"null\"\n"
        mood: ANGRY
        flat: [1, 2]
        point: {x: 1, y: 2, z: 3}
        turn: [0, 90, 0]
        box:
          size: [1, 2, 3]
        drop:
          item: Key
          at: gate
        tree:
          branches:
            - weight: 1
        numbers: [3, 1, 2]
        drops:
          - item: Coin
            count: 5
          - null
        grid: [[a, b], []]
        moods: [ANGRY, CALM]
        weights:
          near: 0.75
        lairs:
          ANGRY: Dungeon
