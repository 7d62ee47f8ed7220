#include "app/tuning/history/history_json.h"

#include <charconv>
#include <cmath>

#include "app/backup/json_texts.h"
#include "app/files/json_file.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr JsonFormat kTuningFormat{"servodesk-tuning", 1};

// Each struct's keys are listed once, for writing and for reading.

void fieldsOf(Binding& item, auto& field) {
    field("role", item.role)("name", item.name)("physicalPerUnit", item.physicalPerUnit);
}

void fieldsOf(Setup& item, auto& field) {
    field("travelTurns", item.travelTurns)("testCurrent", item.testCurrent)("speedRpm", item.speedRpm);
    field("followingErrorTurns", item.followingErrorTurns)("canFall", item.canFall);
    field("torqueNmPerA", item.torqueNmPerA)("bindings", item.bindings);
}

void fieldsOf(CheckMark& item, auto& field) {
    field("state", item.state)("finding", item.finding)("time", item.time);
}

void fieldsOf(Curve& item, auto& field) {
    field("timesS", item.timesS)("values", item.values);
}

void fieldsOf(tuning::StepMetrics& item, auto& field) {
    field("riseTimeS", item.riseTimeS)("overshootPercent", item.overshootPercent);
    field("settlingTimeS", item.settlingTimeS)("finalErrorPercent", item.finalErrorPercent);
    field("noisePercent", item.noisePercent)("isTooNoisyToSettle", item.isTooNoisyToSettle);
}

void fieldsOf(StepRun& item, auto& field) {
    field("id", item.id)("time", item.time)("loop", item.loop)("size", item.size)("gains", item.gains);
    field("command", item.command)("response", item.response)("current", item.current);
    field("metrics", item.metrics)("followingErrorTurns", item.followingErrorTurns);
    field("peakCurrent", item.peakCurrent)("isSaturated", item.isSaturated)("rings", item.rings);
    field("sampleRateHz", item.sampleRateHz)("notes", item.notes)("isCutShort", item.isCutShort);
    field("isSimulated", item.isSimulated);
}

void fieldsOf(tuning::Notch& item, auto& field) {
    field("hertz", item.hertz)("poleDamping", item.poleDamping)("zeroDamping", item.zeroDamping);
}

void fieldsOf(tuning::LoopGains& item, auto& field) {
    field("speedAPerRadS", item.speedAPerRadS)("integralTimeS", item.integralTimeS);
    field("positionGainPerS", item.positionGainPerS)("speedFeedForward", item.speedFeedForward);
    field("filterS", item.filterS)("filterShare", item.filterShare)("notch", item.notch)("sampleS",
                                                                                         item.sampleS);
}

void fieldsOf(tuning::Mode& item, auto& field) {
    field("antiResonanceHz", item.antiResonanceHz)("antiResonanceDamping", item.antiResonanceDamping);
    field("resonanceHz", item.resonanceHz)("resonanceDamping", item.resonanceDamping);
}

void fieldsOf(tuning::PlantModel& item, auto& field) {
    field("torqueNmPerA", item.torqueNmPerA)("inertiaKgM2", item.inertiaKgM2);
    field("viscousNmPerRadS", item.viscousNmPerRadS)("modes", item.modes)("currentLagS", item.currentLagS);
    field("currentLagS2", item.currentLagS2)("delayS", item.delayS)("backEmfAPerRadS", item.backEmfAPerRadS);
    field("backEmfCornerHz", item.backEmfCornerHz)("gainScale", item.gainScale);
    field("corrections", item.corrections)("highestHz", item.highestHz);
}

void fieldsOf(tuning::Identification& item, auto& field) {
    field("plant", item.plant)("measuredPlant", item.measuredPlant)("antiResonanceHz", item.antiResonanceHz);
    field("resonanceHz", item.resonanceHz)("lowestHz", item.lowestHz);
    field("inertiaUncertainty", item.inertiaUncertainty)("frequencyUncertainty", item.frequencyUncertainty);
    field("misfit", item.misfit)("frictionNm", item.frictionNm)("loadTorqueNm", item.loadTorqueNm);
    field("busDelayS", item.busDelayS)("isInverted", item.isInverted);
}

void fieldsOf(ResponseRun& item, auto& field) {
    field("id", item.id)("time", item.time)("label", item.label)("gains", item.gains);
    field("loopGains", item.loopGains)("found", item.found)("knowsTorqueConstant", item.knowsTorqueConstant);
    field("amplitude", item.amplitude)("coherentShare", item.coherentShare)("problem", item.problem);
    field("isUsed", item.isUsed)("isSimulated", item.isSimulated);
}

void fieldsOf(Trial& item, auto& field) {
    field("id", item.id)("time", item.time)("before", item.before)("tried", item.tried);
    field("isKept", item.isKept)("verdict", item.verdict)("basis", item.basis)("result", item.result);
}

void fieldsOf(History& item, auto& field) {
    field("setup", item.setup)("checks", item.checks)("gainsAsFound", item.gainsAsFound);
    field("filterActs", item.filterActs)("steps", item.steps)("responses", item.responses);
    field("trials", item.trials)("lastId", item.lastId);
}

// The spellings of the enumerations, in their order.

QStringList spellingsOf(Loop /*any*/) {
    return {"current", "speed", "position"};
}

QStringList spellingsOf(Role /*any*/) {
    return {"currentGain",       "currentIntegralGain", "currentIntegralTime", "speedGain",
            "speedIntegralGain", "speedIntegralTime",   "positionGain",        "speedFeedForward",
            "filterTime",        "filterShare",         "notchFrequency",      "notchPoleDamping",
            "notchZeroDamping"};
}

QStringList spellingsOf(Check /*any*/) {
    return {"motorData", "brake", "limits", "negativeSwitch", "positiveSwitch", "direction", "commutation"};
}

QStringList spellingsOf(CheckState /*any*/) {
    return {"open", "passed", "failed", "skipped"};
}

template <class T>
concept Enumeration = std::is_enum_v<T>;

class JsonWriter {
public:
    template <class T>
    JsonWriter& operator()(const char* key, const T& value) {
        object_.insert(key, encode(value));
        return *this;
    }

    static QJsonValue encode(bool value) { return value; }
    static QJsonValue encode(int value) { return value; }
    /// JSON has no infinity, so that is a text.
    static QJsonValue encode(double value) {
        return std::isfinite(value) ? value : encode(std::vector{value});
    }
    static QJsonValue encode(const std::string& value) { return asQString(value); }
    static QJsonValue encode(Enumeration auto value) {
        return spellingsOf(value).at(static_cast<int>(value));
    }

    /// One text, which keeps a curve on one line of the file.
    static QJsonValue encode(const std::vector<double>& values) {
        constexpr int kDigits = 7;
        std::string text;
        std::array<char, 32> digits{};
        for (const double value : values) {
            text += text.empty() ? "" : " ";
            text.append(
                digits.data(),
                std::to_chars(digits.begin(), digits.end(), value, std::chars_format::general, kDigits).ptr);
        }
        return asQString(text);
    }
    static QJsonValue encode(const std::vector<tuning::ResponsePoint>& points) {
        std::vector<double> numbers;
        for (const tuning::ResponsePoint& point : points) {
            numbers.insert(numbers.end(),
                           {point.hertz, point.value.real(), point.value.imag(), point.coherence});
        }
        return encode(numbers);
    }

    template <class T>
    static QJsonValue encode(const std::optional<T>& value) {
        return value ? encode(*value) : QJsonValue(QJsonValue::Undefined);
    }
    template <class T>
    static QJsonValue encode(const std::shared_ptr<const T>& value) {
        return encode(*value);
    }
    template <class T>
    static QJsonValue encode(const std::vector<T>& values) {
        QJsonArray array;
        for (const T& value : values) {
            array.append(encode(value));
        }
        return array;
    }
    template <class Key, class T>
    static QJsonValue encode(const std::map<Key, T>& values) {
        QJsonObject object;
        for (const auto& [key, value] : values) {
            object.insert(encode(key).toString(), encode(value));
        }
        return object;
    }
    template <class T>
        requires std::is_aggregate_v<T>
    static QJsonValue encode(T value) {
        JsonWriter writer;
        fieldsOf(value, writer);
        return writer.object_;
    }

private:
    QJsonObject object_;
};

/// A key that is missing keeps its default, and one of the wrong kind is an error.
class JsonReader {
public:
    template <class T>
    JsonReader& operator()(const char* key, T& value) {
        if (object_.contains(key) && !decode(object_.value(key), value) && badKey.empty()) {
            badKey = key;
        }
        return *this;
    }

    static bool decode(const QJsonValue& json, bool& value) {
        value = json.toBool();
        return json.isBool();
    }
    static bool decode(const QJsonValue& json, int& value) {
        constexpr int kLargestId = 1'000'000'000;
        value = json.toInt(-1);
        return value >= 0 && value <= kLargestId;
    }
    static bool decode(const QJsonValue& json, double& value) {
        std::vector<double> spelled;
        if (decode(json, spelled) && spelled.size() == 1 && !std::isfinite(spelled.front())) {
            value = spelled.front();
            return true;
        }
        value = json.toDouble();
        return json.isDouble();
    }
    static bool decode(const QJsonValue& json, std::string& value) {
        value = textOf(json);
        return json.isString();
    }
    template <Enumeration T>
    static bool decode(const QJsonValue& json, T& value) {
        const qsizetype index = spellingsOf(value).indexOf(json.toString());
        value = static_cast<T>(std::max<qsizetype>(index, 0));
        return index >= 0;
    }
    static bool decode(const QJsonValue& json, std::vector<double>& values) {
        const std::string text = textOf(json);
        for (const char *next = text.data(), *end = next + text.size(); next < end; ++next) {
            const std::from_chars_result read = std::from_chars(next, end, values.emplace_back());
            next = read.ptr;
            if (read.ec != std::errc() || (next != end && *next != ' ')) {
                return false;
            }
        }
        return json.isString();
    }
    static bool decode(const QJsonValue& json, std::vector<tuning::ResponsePoint>& points) {
        std::vector<double> numbers;
        const bool isGood = decode(json, numbers) && numbers.size() % 4 == 0;
        for (std::size_t at = 0; isGood && at < numbers.size(); at += 4) {
            points.push_back({numbers[at], {numbers[at + 1], numbers[at + 2]}, numbers[at + 3]});
        }
        return isGood;
    }

    template <class T>
    bool decode(const QJsonValue& json, std::optional<T>& value) {
        return decode(json, value.emplace());
    }
    template <class T>
    bool decode(const QJsonValue& json, std::shared_ptr<const T>& value) {
        auto made = std::make_shared<T>();
        value = made;
        return decode(json, *made);
    }
    template <class T>
    bool decode(const QJsonValue& json, std::vector<T>& values) {
        bool isGood = json.isArray();
        for (const QJsonValue item : json.toArray()) {
            isGood = decode(item, values.emplace_back()) && isGood;
        }
        return isGood;
    }
    template <class Key, class T>
    bool decode(const QJsonValue& json, std::map<Key, T>& values) {
        bool isGood = json.isObject();
        const QJsonObject object = json.toObject();
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            Key key{};
            isGood = decode(entry.key(), key) && decode(entry.value(), values[key]) && isGood;
        }
        return isGood;
    }
    template <class T>
        requires std::is_aggregate_v<T>
    bool decode(const QJsonValue& json, T& value) {
        QJsonObject outer = std::exchange(object_, json.toObject());
        fieldsOf(value, *this);
        object_ = std::move(outer);
        return json.isObject() && isSound(value);
    }

    std::string badKey;

private:
    /// What the plots and the predictions take for granted.
    static bool isSound(const auto& /*value*/) { return true; }
    static bool isSound(const Curve& curve) { return curve.timesS.size() == curve.values.size(); }
    static bool isSound(const Setup& setup) { return setup.checkNumbers().has_value(); }
    static bool isSound(const ResponseRun& run) {
        const tuning::PlantModel& plant = run.found.plant;
        const bool hasModes = std::ranges::all_of(plant.modes, [](const tuning::Mode& mode) {
            return mode.antiResonanceHz > 0 && mode.resonanceHz > 0;
        });
        return run.problem.empty()
                   ? plant.inertiaKgM2 > 0 && plant.torqueNmPerA > 0 && run.loopGains.sampleS > 0 && hasModes
                   : !run.isUsed;
    }

    QJsonObject object_;
};

}  // namespace

std::optional<Role> roleNamed(const std::string& name) {
    Role role{};
    return JsonReader::decode(asQString(name), role) ? std::optional(role) : std::nullopt;
}

QJsonObject toJson(const Histories& histories) {
    QJsonObject axes;
    for (const auto& [number, history] : histories) {
        axes.insert(QString::number(number), JsonWriter::encode(history));
    }
    return {{"format", kTuningFormat.name}, {"version", kTuningFormat.version}, {"axes", axes}};
}

Result<Histories> historiesFromJson(const QJsonObject& object) {
    if (const Result<> known = checkJsonFormat(object, kTuningFormat); !known) {
        return fail(known.error());
    }
    JsonReader reader;
    std::map<std::string, std::shared_ptr<const History>> byText;
    bool isGood = reader.decode(object.value("axes"), byText) && reader.badKey.empty();
    Histories histories;
    for (const auto& [number, history] : byText) {
        isGood = isGood && asQString(number).toUInt() > 0;
        histories[asQString(number).toUInt()] = history;
    }
    if (!isGood) {
        return fail(Cause::Invalid, Text::tr("In the tuning history, \"%1\" holds a wrong value.")
                                        .arg(reader.badKey.empty() ? "axes" : reader.badKey));
    }
    return histories;
}

}  // namespace servodesk::tuner
