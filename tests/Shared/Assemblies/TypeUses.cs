using Mono.Cecil;

namespace Tilewright.Tests;

/// <summary>What compiled code refers to, for the tests that hold the parts' directions.</summary>
internal static class TypeUses
{
    /// <summary>
    /// Each top-level type of an assembly, with each top-level type that it or its nested types mention.
    /// </summary>
    public static List<(TypeReference User, TypeReference Used)> In(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, assembly));
        var uses =
            from type in module.GetTypes()
            from used in MentionedBy(type).SelectMany(Parts)
            select (User: Outermost(type), Used: Outermost(used));
        return [.. uses.DistinctBy(use => (use.User.FullName, use.Used.FullName))];
    }

    private static IEnumerable<TypeReference> MentionedBy(TypeDefinition type)
    {
        var signatures = type.Methods.SelectMany(method =>
            method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)
        );
        var operands = type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand)
            .ToList();
        return
        [
            .. type.Fields.Select(field => field.FieldType),
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. signatures,
            .. operands.OfType<MemberReference>().Select(member => member as TypeReference ?? member.DeclaringType),
            .. operands.OfType<GenericInstanceMethod>().SelectMany(method => method.GenericArguments),
        ];
    }

    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            _ => [type],
        };

    private static TypeReference Outermost(TypeReference type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type;
}
