#include "inspection/panel/geometry.h"

namespace lotgate {

Zone Geometry::zoneAt(Position position) const {
    const bool inside =
        position.x >= Length{} && position.x <= zoneA.width && position.y >= Length{} && position.y <= zoneA.height;
    return inside ? Zone::A : Zone::B;
}

bool Geometry::mayHold(Position position) const {
    return position.x >= zoneA.width - outline.width && position.x <= outline.width &&
           position.y >= zoneA.height - outline.height && position.y <= outline.height;
}

} // namespace lotgate
