#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "app/device/parameter.h"

/// The basic data types of CiA 301, and those that EtherCAT adds.
namespace servodesk {

struct DataType {
    enum class Form { Unsigned, Signed, Real, Text, Bytes };

    std::uint16_t number = 0;
    std::string_view name;     ///< "UNSIGNED16"
    std::string_view esiName;  ///< "UINT"
    Form form = Form::Bytes;
    int bits = 0;  ///< 0 if the length varies

    bool isInteger() const { return form == Form::Unsigned || form == Form::Signed; }
    IntegerType integer() const { return {bits, form == Form::Signed}; }
};

constexpr std::uint16_t kUnsigned8 = 0x05;
constexpr std::uint16_t kOctetString = 0x0A;
constexpr std::uint16_t kUnicodeString = 0x0B;
constexpr std::uint16_t kDomain = 0x0F;

/// Null if it is no basic type.
const DataType* findDataType(std::uint16_t number);
/// By either name, in capitals. Null if there is none.
const DataType* findDataType(std::string_view name);
/// For a type of the vendor's own: an unsigned integer of that size if there is one, else bytes.
const DataType& dataTypeOfSize(std::size_t bits);
/// The type that a parameter's object has.
const DataType& dataTypeOf(const Parameter& parameter);

/// Makes the parameter hold values of that type.
void giveDataType(Parameter& parameter, const DataType& type);

}  // namespace servodesk
