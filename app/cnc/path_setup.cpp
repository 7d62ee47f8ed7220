#include "app/cnc/path_setup.h"

#include <algorithm>
#include <cmath>

#include <QJsonArray>
#include <QJsonObject>

#include "motion_core/cnc/path.h"
#include "motion_core/memory/memories.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

static_assert(std::tuple_size_v<PathSetups> == core::kInterpolatorCount);
static_assert(std::tuple_size_v<decltype(PathSetup::axes)> == core::kPathAxisCount);

std::optional<PathAxisSetup> pathAxisFrom(const QJsonValue& json) {
    PathAxisSetup axis;
    const auto read = [&json](const char* key, double& number) {
        number = json[key].toDouble(number);
        return json[key].isUndefined() || json[key].isDouble();
    };
    double servo = 0;
    if (!json.isObject() || !read("servo", servo) || !read("ratio", axis.ratio) ||
        !read("speedLimit", axis.speedLimit) || !read("accLimit", axis.accLimit) || servo < 0 ||
        servo >= core::kServoCount || servo != std::floor(servo) || axis.speedLimit <= 0 ||
        axis.accLimit <= 0) {
        return std::nullopt;
    }
    if (json["servo"].isDouble()) {
        axis.servo = static_cast<std::size_t>(servo);
    }
    return axis;
}

}  // namespace

QJsonValue toJson(const PathSetups& setups) {
    QJsonArray all;
    for (const PathSetup& setup : setups) {
        QJsonObject axes;
        for (std::size_t index = 0; index < setup.axes.size(); ++index) {
            const PathAxisSetup& axis = setup.axes[index];
            QJsonObject entry{
                {"ratio", axis.ratio}, {"speedLimit", axis.speedLimit}, {"accLimit", axis.accLimit}};
            if (axis.servo) {
                entry["servo"] = static_cast<int>(*axis.servo);
            }
            if (axis != PathAxisSetup{}) {
                axes[QString(QLatin1Char(core::kPathAxisLetters[index]))] = entry;
            }
        }
        all.append(QJsonObject{{"program", QString::fromStdString(setup.program)}, {"axes", axes}});
    }
    return all;
}

Result<PathSetups> pathSetupsFrom(const QJsonValue& json) {
    PathSetups setups;
    const QJsonArray all = json.toArray();
    if ((!json.isUndefined() && !json.isArray()) || all.size() > std::ssize(setups)) {
        return fail(Cause::Invalid, Text::tr("\"interpolators\" must be a list of three at most."));
    }
    for (std::size_t number = 0; std::cmp_less(number, all.size()); ++number) {
        const QJsonValue entry = all[static_cast<qsizetype>(number)];
        if (!entry["program"].isString() || !entry["axes"].isObject()) {
            return fail(Cause::Invalid,
                        Text::tr("Interpolator %1 needs \"program\" as a text and \"axes\" as an object.")
                            .arg(number));
        }
        setups[number].program = entry["program"].toString().toStdString();
        const QJsonObject axes = entry["axes"].toObject();
        for (auto named = axes.begin(); named != axes.end(); ++named) {
            const std::string letter = named.key().toStdString();
            const std::size_t index = std::string_view(core::kPathAxisLetters).find(letter);
            const std::optional<PathAxisSetup> axis = pathAxisFrom(named.value());
            if (letter.size() != 1 || index == std::string_view::npos || !axis) {
                return fail(Cause::Invalid,
                            Text::tr("Axis \"%1\" of interpolator %2 needs one of the ten letters, a servo "
                                     "from 0 to 63, a ratio, and limits above zero.")
                                .arg(letter, number));
            }
            setups[number].axes[index] = *axis;
        }
    }
    return setups;
}

}  // namespace servodesk::motion
