"""IS 875 (Part 3): wind loads."""

MODULES = {
    "wind/site": "site.calculation",
    "wind/pressure": "site.point_pressure",
    "wind/building": "structures.building.calculation",
    "wind/shed": "structures.shed.calculation",
    "wind/cladding": "structures.cladding",
    "wind/free-roof": "structures.free_roof.calculation",
    "wind/grandstand": "structures.grandstand",
    "wind/cylinder": "structures.round.cylinder",
    "wind/sphere": "structures.round.sphere",
    "wind/storeys": "structures.tall.storeys",
    "wind/lattice-tower": "structures.tower.calculation",
    "wind/stack": "structures.stack.calculation",
    "wind/gust": "dynamics.gust.calculation",
    "wind/compare": "structures.tall.compare",
    "wind/hoarding": "structures.hoarding",
    "wind/member": "structures.members.member",
    "wind/frame": "structures.members.frame",
    "wind/solid": "structures.solid",
}
