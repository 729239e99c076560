tickwork: 1
root:
  name: Guard
  tag: Enemy
  components:
    CapsuleCollider:
    Guard:
      speed: 2
  children:
    - name: Spear
      position: [0.4, 1, 0]
