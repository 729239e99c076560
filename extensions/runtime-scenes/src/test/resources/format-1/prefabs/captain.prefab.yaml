tickwork: 1
root:
  name: Captain
  prefab: guard.prefab.yaml
  components:
    Patrol:
      laps: 3
  overrides:
    Spear:
      scale: [1, 2, 1]
  children:
    - name: Plume
