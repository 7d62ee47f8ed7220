#include "protocols/ethercat/bus/slave_plan.h"

#include "protocols/base/text.h"

namespace servodesk::ethercat {

std::string SlavePlan::title() const {
    return found.description.name.empty()
               ? Text::tr("slave %1").arg(found.position)
               : Text::tr("slave %1 (%2)").arg(found.position, found.description.name);
}

}  // namespace servodesk::ethercat
