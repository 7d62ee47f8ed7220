#include "app/camming/failure_text.h"

#include "app/camming/camming_registers.h"
#include "app/cams/review/words.h"
#include "protocols/base/text.h"

namespace servodesk::camming {

std::string describeFault(bool isError, std::int32_t code, std::int32_t row) {
    const std::string place = row > 0 ? Text::tr(" in sector %1").arg(row) : std::string();
    return (isError ? Text::tr("Error %1%2: %3") : Text::tr("Warning %1%2: %3"))
        .arg(code, place, cams::faultText({isError, code, row}));
}

std::string describeFailure(const core::CammingFailure& failure, const std::string& statement) {
    const bool isByError =
        failure.errorCode != 0 && (failure.refusal == Refusal::None || failure.refusal == Refusal::Error ||
                                   failure.refusal == Refusal::Emergency);
    std::string cause = choiceLabel("Refusal", static_cast<std::int32_t>(failure.refusal));
    if (isByError) {
        cause = describeFault(true, failure.errorCode, failure.row);
    } else if (failure.errorCode == 0 && failure.row > 0) {
        cause = Text::tr("%1%2 is out of range.").arg(nameOf(failure.column), failure.row);
    }
    return failure.refusal == Refusal::None
               ? Text::tr("CAMMING4 device %1 is left with an error. %2").arg(failure.device, cause)
               : Text::tr("\"%1\" was refused. %2").arg(statement, cause);
}

}  // namespace servodesk::camming
