#pragma once

#include "app/cams/wizards/wizards.h"

/// What the wizards share.
namespace servodesk::cams {

/// Each wizard's file defines one.
Wizard flyingShearWizard();
Wizard gearShearWizard();
Wizard rotaryKnifeWizard();
Wizard wireGuideWizard();
Wizard indexerWizard();
Wizard arcWizard();

WizardField lineSpeedField(double initial);
/// "ramps": 0 for the 1xx codes and 1 for the 2xx.
WizardField rampsField(double initial = 0);

/// The codeM at which CAMMING4's output functions 6 and 7 switch on.
inline constexpr std::int32_t kCutCodeM = 1000;

/// Appends rows to a design. Lengths are whole Um, held in doubles so that no input overflows them. It keeps
/// the first error, which finish() gives.
class RowBuilder {
public:
    /// Takes as many decimals as `lengths` need to be whole Um, and at least `fewestDecimals`, unless a
    /// resolution has been set: that ties the decimals to a controller.
    RowBuilder(const WizardValues& values, const CamDesign& blank, std::initializer_list<double> lengths,
               int fewestDecimals = 0);

    const CamDesign& design() const { return result_.design; }
    /// To the nearest Um.
    double um(double units) const;
    /// With the unit, for a sentence.
    std::string master(double lengthUm) const;
    std::string slave(double lengthUm) const;
    /// The master travel below which a row would be shorter than two samples.
    double shortestRow() const;

    /// `code` is the linear one, and becomes cycloidal if the user chose that.
    void ramp(std::int32_t code, double qm, double qs, double qma = 0, double qsa = 0);
    void add(std::int32_t code, double qm = 0, double qs = 0, double qma = 0, double qsa = 0);
    /// Keeps the ratio `rise / run` that the last row left: a 133 if the travels are in that ratio, and else
    /// a 134, which makes up for their rounding. Nothing if `qm` is 0.
    void steady(double qm, double qs, double run, double rise, std::int32_t codeM = 0);
    /// From rest to rest, with two equal ramps of `rampQm` and `rampQs` about a steady part.
    void trapezoid(double qm, double qs, double rampQm, double rampQs);
    /// The same with the ramps' slave travel that makes the middle steady.
    void trapezoid(double qm, double qs, double rampQm);
    void dwell(double qm) { steady(qm, 0, 1, 0); }
    int nextRow() const { return rows_ + 1; }

    void say(const std::string& sentence) { result_.summary.push_back(sentence); }
    void refuse(const std::string& reason);
    Result<WizardResult> finish() const;

private:
    WizardResult result_;
    bool isCycloidal_;
    int rows_ = 0;
    Result<> outcome_;
};

}  // namespace servodesk::cams
