#pragma once

#include "app/backup/parameter_set.h"
#include "app/device/dictionary.h"

/// Which parameter of a dictionary a value of a file belongs to.
namespace servodesk {

/// A file of the family "ethercat" may be of a TGZ, which was not told from other slaves once.
bool suitsFamily(const ParameterSet& set, const std::string& family);

/// The built-in dictionary that describes the set best, for work without the drive.
Dictionary dictionaryFor(const ParameterSet& set);

/// The set with the dictionary's names. A value goes by its name, or else by its address unless the drive's
/// `firmware` may have other things there. Whatever is not plain gets a remark; no value is dropped.
ParameterSet adaptedTo(const Dictionary& dictionary, const ParameterSet& set, const std::string& firmware);

/// A plain setting for a value that the dictionary lacks.
Parameter strangerFor(const ParameterSet& set, const std::string& name);

/// A setting that a backup holds, if it can be read. One that joins two registers is held as those.
bool isBackedUp(const Parameter& parameter);

/// Parameter::storesAlike(), which also holds for a value that cannot be written, such as a NaN.
bool areAlike(const Parameter& parameter, const Value& left, const Value& right);

/// False if `values` lacks the parameter.
bool holds(const Values& values, const Parameter& parameter, const Value& value);

}  // namespace servodesk
