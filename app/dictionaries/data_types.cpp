#include "app/dictionaries/data_types.h"

#include <algorithm>

namespace servodesk {
namespace {

using Form = DataType::Form;

// Where several are alike, the usual one comes first.
constexpr DataType kDataTypes[] = {
    {0x07, "UNSIGNED32", "UDINT", Form::Unsigned, 32},
    {0x06, "UNSIGNED16", "UINT", Form::Unsigned, 16},
    {0x05, "UNSIGNED8", "USINT", Form::Unsigned, 8},
    {0x04, "INTEGER32", "DINT", Form::Signed, 32},
    {0x03, "INTEGER16", "INT", Form::Signed, 16},
    {0x02, "INTEGER8", "SINT", Form::Signed, 8},
    {0x01, "BOOLEAN", "BOOL", Form::Unsigned, 1},
    {0x08, "REAL32", "REAL", Form::Real, 32},
    {0x11, "REAL64", "LREAL", Form::Real, 64},
    {0x09, "VISIBLE_STRING", "STRING", Form::Text},
    {0x0A, "OCTET_STRING", "OCTET_STRING", Form::Bytes},
    {0x0B, "UNICODE_STRING", "WSTRING", Form::Text},
    {0x0F, "DOMAIN", "DOMAIN", Form::Bytes},
    {0x10, "INTEGER24", "INT24", Form::Signed, 24},
    {0x12, "INTEGER40", "INT40", Form::Signed, 40},
    {0x13, "INTEGER48", "INT48", Form::Signed, 48},
    {0x14, "INTEGER56", "INT56", Form::Signed, 56},
    {0x15, "INTEGER64", "LINT", Form::Signed, 64},
    {0x16, "UNSIGNED24", "UINT24", Form::Unsigned, 24},
    {0x18, "UNSIGNED40", "UINT40", Form::Unsigned, 40},
    {0x19, "UNSIGNED48", "UINT48", Form::Unsigned, 48},
    {0x1A, "UNSIGNED56", "UINT56", Form::Unsigned, 56},
    {0x1B, "UNSIGNED64", "ULINT", Form::Unsigned, 64},
    {0x0C, "TIME_OF_DAY", "TIME_OF_DAY", Form::Unsigned, 48},
    {0x0D, "TIME_DIFFERENCE", "TIME_DIFFERENCE", Form::Unsigned, 48},
    {0x1D, "GUID", "GUID", Form::Bytes},
    {0x1E, "BYTE", "BYTE", Form::Unsigned, 8},
    {0x1F, "WORD", "WORD", Form::Unsigned, 16},
    {0x20, "DWORD", "DWORD", Form::Unsigned, 32},
    {0x2D, "BITARR8", "BITARR8", Form::Unsigned, 8},
    {0x2E, "BITARR16", "BITARR16", Form::Unsigned, 16},
    {0x2F, "BITARR32", "BITARR32", Form::Unsigned, 32},
    {0x30, "BIT1", "BIT1", Form::Unsigned, 1},
    {0x31, "BIT2", "BIT2", Form::Unsigned, 2},
    {0x32, "BIT3", "BIT3", Form::Unsigned, 3},
    {0x33, "BIT4", "BIT4", Form::Unsigned, 4},
    {0x34, "BIT5", "BIT5", Form::Unsigned, 5},
    {0x35, "BIT6", "BIT6", Form::Unsigned, 6},
    {0x36, "BIT7", "BIT7", Form::Unsigned, 7},
    {0x37, "BIT8", "BIT8", Form::Unsigned, 8},
};

template <class Test>
const DataType* firstDataType(Test test) {
    const auto* found = std::ranges::find_if(kDataTypes, test);
    return found == std::end(kDataTypes) ? nullptr : found;
}

const DataType& dataTypeLike(Form form, int bits) {
    const DataType* type =
        firstDataType([=](const DataType& other) { return other.form == form && other.bits == bits; });
    return type != nullptr ? *type : *findDataType(kOctetString);
}

}  // namespace

const DataType* findDataType(std::uint16_t number) {
    return firstDataType([number](const DataType& type) { return type.number == number; });
}

const DataType* findDataType(std::string_view name) {
    return firstDataType([name](const DataType& type) { return type.esiName == name || type.name == name; });
}

const DataType& dataTypeOfSize(std::size_t bits) {
    return dataTypeLike(Form::Unsigned, bits <= 64 ? static_cast<int>(bits) : 0);
}

const DataType& dataTypeOf(const Parameter& parameter) {
    if (const DataType* given = findDataType(parameter.dataType)) {
        return *given;
    }
    switch (parameter.encoding) {
        case Encoding::Text: return dataTypeLike(Form::Text, 0);
        case Encoding::Octets: return dataTypeLike(Form::Bytes, 0);
        case Encoding::Float32: return dataTypeLike(Form::Real, 32);
        case Encoding::Number: break;
    }
    return parameter.holdsDoubles
               ? dataTypeLike(Form::Real, 64)
               : dataTypeLike(parameter.type.isSigned ? Form::Signed : Form::Unsigned, parameter.type.bits);
}

void giveDataType(Parameter& parameter, const DataType& type) {
    parameter.dataType = type.number;
    parameter.holdsDoubles = type.form == Form::Real;
    parameter.scale = type.isInteger() ? std::optional(1.0) : std::nullopt;
    parameter.type = type.bits != 0 ? type.integer() : IntegerType{8, false};
    parameter.encoding = Encoding::Number;
    if (type.form == Form::Real && type.bits == 32) {
        parameter.encoding = Encoding::Float32;
    } else if (type.bits == 0) {
        parameter.encoding = type.form == Form::Text ? Encoding::Text : Encoding::Octets;
    }
}

}  // namespace servodesk
