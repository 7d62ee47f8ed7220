#include "app/scope/view_setup.h"

#include <array>
#include <cmath>

#include <QJsonObject>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// In the order of the enumerators.
using Keywords = std::array<const char*, 3>;
constexpr Keywords kLaneModes{"perUnit", "perChannel", "allInOne"};
constexpr Keywords kScaleModes{"shared", "own", "fixed"};

/// Reads the members of one object, and remembers the first that is wrong.
class SetupFields {
public:
    SetupFields(const QJsonValue& value, QString place, QString& wrong)
        : object_(value.toObject()), place_(std::move(place)), wrong_(wrong) {
        check(value.isObject() || value.isUndefined(), {});
    }

    const QJsonObject& object() const { return object_; }

    void check(bool isRight, const QString& key) {
        if (!isRight && wrong_.isEmpty()) {
            wrong_ = place_.isEmpty() || key.isEmpty() ? place_ + key : place_ + u'.' + key;
        }
    }

    bool flag(const QString& key, bool usual) {
        check(object_.value(key).isBool() || !object_.contains(key), key);
        return object_.value(key).toBool(usual);
    }

    std::optional<int> whole(const QString& key, int most) {
        const int number = object_.value(key).toInt(-1);
        check((number >= 0 && number <= most) || !object_.contains(key), key);
        return number >= 0 ? std::optional(number) : std::nullopt;
    }

    template <class Enum>
    Enum choice(const QString& key, const Keywords& keywords) {
        const auto* found = std::find(keywords.begin(), keywords.end(), object_.value(key).toString());
        check(found != keywords.end() || !object_.contains(key), key);
        return static_cast<Enum>(found == keywords.end() ? 0 : found - keywords.begin());
    }

private:
    QJsonObject object_;
    QString place_;
    QString& wrong_;
};

}  // namespace

QJsonObject toJson(const ViewSetup& setup) {
    QJsonObject scales;
    for (const auto& [name, scale] : setup.scales) {
        QJsonObject entry{{"mode", kScaleModes.at(static_cast<std::size_t>(scale.mode))}};
        if (scale.mode == ChannelScale::Mode::Fixed) {
            entry["low"] = scale.range.low;
            entry["high"] = scale.range.high;
        }
        scales[QString::fromStdString(name)] = entry;
    }
    QJsonObject styles;
    for (const auto& [name, style] : setup.styles) {
        QJsonObject entry{{"hidden", style.isHidden}, {"lane", style.lane}};
        if (style.color) {
            entry["color"] = *style.color % ChannelStyle::kColorCount;
        }
        styles[QString::fromStdString(name)] = entry;
    }
    return {{"lanes", kLaneModes.at(static_cast<std::size_t>(setup.laneMode))},
            {"overview", setup.hasOverview},
            {"scales", scales},
            {"styles", styles}};
}

Result<ViewSetup> viewSetupFromJson(const QJsonObject& object) {
    QString wrong;
    SetupFields top(object, {}, wrong);
    ViewSetup setup{top.choice<LaneMode>("lanes", kLaneModes), top.flag("overview", true)};
    const QJsonObject scales = SetupFields(object["scales"], "scales", wrong).object();
    for (const QString& name : scales.keys()) {
        SetupFields fields(scales[name], "scales." + name, wrong);
        ChannelScale& scale = setup.scales[name.toStdString()];
        scale.mode = fields.choice<ChannelScale::Mode>("mode", kScaleModes);
        if (scale.mode == ChannelScale::Mode::Fixed) {
            scale.range = {fields.object()["low"].toDouble(NAN), fields.object()["high"].toDouble(NAN)};
            fields.check(std::isfinite(scale.range.low), "low");
            fields.check(scale.range.isDrawable(), "high");
        }
    }
    const QJsonObject styles = SetupFields(object["styles"], "styles", wrong).object();
    for (const QString& name : styles.keys()) {
        SetupFields fields(styles[name], "styles." + name, wrong);
        setup.styles[name.toStdString()] = {fields.flag("hidden", false),
                                            fields.whole("color", ChannelStyle::kColorCount - 1),
                                            fields.whole("lane", ChannelStyle::kMostLanes).value_or(0)};
    }
    if (!wrong.isEmpty()) {
        return fail(Cause::Invalid,
                    Text::tr("The plot's set-up has no usable value for %1.").arg(wrong.toStdString()));
    }
    return setup;
}

}  // namespace servodesk
