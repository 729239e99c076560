tickwork: 1
objects:
  - name: Gate
    position: [0, 0, 6]
    components:
      BoxCollider:
        size: [4, 3, 1]
  - name: Sentry
    prefab: guard.prefab.yaml
    components:
      Guard:
        post: Gate
