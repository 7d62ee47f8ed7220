#pragma once

#include <map>
#include <vector>

#include "app/cams/cam_design.h"

/// Cams from a few numbers. What they give is an ordinary design, which remembers nothing of them.
namespace servodesk::cams {

/// The last gives a GEAR design, and the others CAMMING4 rows.
enum class WizardKind { FlyingShear, RotaryKnife, WireGuide, Indexer, Arc, GearShear };

struct WizardField {
    enum class Unit { None, Master, Slave, SlavePerMaster, LineSpeed, Milliseconds, Percent };
    enum class Range { AboveZero, NotNegative, Any, Count };

    std::string key;
    std::string label;
    std::string help;
    Unit unit = Unit::None;
    double initial = 0;
    Range range = Range::AboveZero;
    /// If there are any, the value is an index into them.
    std::vector<std::string> choices;
    /// If 0 is no amount, what it stands for. An empty entry then says the same.
    std::string zeroMeans;
};

/// By the fields' keys, in the design's units.
using WizardValues = std::map<std::string, double>;

struct WizardResult {
    CamDesign design;
    /// Sentences on what the numbers came to.
    std::vector<std::string> summary;
};

struct Wizard {
    WizardKind kind = WizardKind::FlyingShear;
    std::string key;  ///< "flying-shear"
    std::string label;
    std::string description;
    std::vector<WizardField> fields;
    /// Of an axis whose resolution nobody has set, unless the user has named another.
    std::string masterUnit = "mm";
    std::string slaveUnit = "mm";
    /// The values are complete and within their ranges.
    Result<WizardResult> (*build)(const WizardValues& values, const CamDesign& blank) = nullptr;

    /// A design without rows that has the resolutions and limits of `current`, in the wizard's units.
    CamDesign blankFrom(const CamDesign& current) const;
    WizardValues initialValues(const CamDesign& current) const;
    /// What `values` lacks is as in initialValues(). An error names the field to change.
    Result<WizardResult> run(WizardValues values, const CamDesign& current = {}) const;
};

std::vector<Wizard> allWizards();
Wizard wizardOf(WizardKind kind);

}  // namespace servodesk::cams
