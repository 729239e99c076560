tickwork: 1
root:
  name: Guard
  tag: Enemy
  components:
    Patrol:
      speed: 2
      target: Spear
    CapsuleCollider:
      height: 1.8
      direction: Z
  children:
    - name: Spear
      position: [0.4, 1, 0]
      components:
        SphereCollider:
          trigger: true
          radius: 0.1
    - name: Shield
